import type { Point } from "./geometry/shapes";

/** Only the shape of V14's own framework is here: enough to show whether a module disturbs it. It plays nothing. */
export class VFXComponent {
  static TYPE = "";
}

const COMPONENT_TYPES = ["particleGenerator", "positionalSound", "scrollingText", "shake", "singleAttack", "singleImpact"];

export interface VfxConfig {
  enabled: boolean;
  components: Record<string, typeof VFXComponent>;
  animations: Record<string, object>;
  paths: Record<string, (points: Point[]) => unknown>;
}

function unavailable(): never {
  throw new Error("The sandbox does not run Foundry's own VFX framework.");
}

/** Adds core's entries without resetting the registries, and overwrites entries of the same name. */
export function configure(config: VfxConfig = CONFIG.Canvas.vfx!): VfxConfig {
  for (const type of COMPONENT_TYPES) {
    const name = `VFX${type[0].toUpperCase()}${type.slice(1)}Component`;
    const component = class extends VFXComponent {
      static override TYPE = type;
    };
    config.components[name] = Object.defineProperty(component, "name", { value: name });
  }
  for (const name of ["drawBack", "followPath", "scale"]) config.animations[name] = { animate: unavailable };
  for (const name of ["linear", "arc", "weave"]) config.paths[name] = unavailable;
  for (const [name, component] of Object.entries(config.components))
    if (!(component.prototype instanceof VFXComponent))
      throw new Error(`CONFIG.Canvas.vfx.components.${name} must extend foundry.canvas.vfx.VFXComponent.`);
  return config;
}
