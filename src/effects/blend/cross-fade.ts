import type { DisplayObject } from "pixi.js";
import { startTicking, stopTicking, type ClockTask } from "../../runtime/clock";
import type { AnyComponent } from "../component";
import { VFXParticleGeneratorComponent } from "../components/particle-generator";
import type { Run } from "../run";

export const BLEND_MS = 400;

const opacities = new WeakMap<DisplayObject, number>();
const fades = new WeakMap<Run, CrossFade>();

/** On top of the object's own alpha, which its component may be animating. */
function dim(object: DisplayObject, opacity: number): void {
  if (!opacities.has(object)) {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on the object
    const { updateTransform } = object;
    object.updateTransform = () => {
      const { alpha } = object;
      object.alpha *= opacities.get(object) ?? 1;
      updateTransform.call(object);
      object.alpha = alpha;
    };
  }
  opacities.set(object, opacity);
}

/** Two dense layers at half opacity cover less than one whole, so a straight fade would thin a fog on its way. */
function opacityAt(share: number): number {
  return 1 - (1 - share) ** 1.25;
}

function objectsOf(component: AnyComponent): DisplayObject[] {
  const particles = component instanceof VFXParticleGeneratorComponent && component.generator?.particlesContainer;
  return [...Object.values(component.managedDisplayObjects).flat(), ...(particles ? [particles] : [])];
}

/** Fades some components of a running effect in, and others out and away. */
export class CrossFade implements ClockTask {
  #elapsed = 0;

  constructor(
    private readonly run: Run,
    private readonly incoming: AnyComponent[],
    private readonly outgoing: AnyComponent[],
  ) {
    // An effect is never drawn more than twice over, however fast the changes come.
    fades.get(run)?.tick(BLEND_MS);
    fades.set(run, this);
    // What has nothing to fade, such as a sound, would only be doubled.
    for (const component of outgoing) if (!objectsOf(component).length) run.remove(component);
    startTicking(this);
    this.tick(0);
  }

  tick(deltaMS: number): void {
    const { run, incoming, outgoing } = this;
    const share = run.isOver ? 1 : Math.min(1, (this.#elapsed += deltaMS) / BLEND_MS);
    for (const object of incoming.flatMap(objectsOf)) dim(object, opacityAt(share));
    for (const object of outgoing.flatMap(objectsOf)) dim(object, opacityAt(1 - share));
    if (share < 1) return;
    stopTicking(this);
    fades.delete(run);
    for (const component of outgoing) run.remove(component);
  }
}
