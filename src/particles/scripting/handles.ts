import type { DisplayObject } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { createSpriteMesh } from "../../host/sprite-mesh";
import { VFXError } from "../../schema/error";
import { badOption } from "../../schema/parse";
import { text } from "../../host/text";
import { SUBJECT, type Settings } from "../options/settings";
import { DRAW, ParticleStore, STATE } from "../store";
import { Particle, type ParticleHome } from "../particle";
import type { Step } from "../step";
import type { TextureSet } from "../texture-set";

/** A display object that wants to know when it is put to use and put away. */
export interface PooledView extends DisplayObject {
  onFetch?(particle: Particle): void;
  onRecycle?(particle: Particle): void;
}

/** The script-facing objects of a generator's particles, made on demand and pooled. */
export class Handles implements ParticleHome {
  newborn: Particle | undefined;
  /** By particle index; undefined where no script has asked. It never shrinks, so it is never copied. */
  private live: (Particle | undefined)[] = [];
  private spare: (Particle | undefined)[] = [];
  /** A spare handle keeps its last values here, for scripts that still hold it. */
  private spareStore = new ParticleStore();
  private readonly one = new Int32Array(1);

  constructor(
    readonly generator: unknown,
    private readonly settings: Settings,
    readonly store: ParticleStore,
    readonly step: Step,
    readonly textures: TextureSet,
  ) {}

  get isSized(): boolean {
    return this.settings.size != null;
  }

  at(index: number): Particle {
    return this.live[index] ?? this.fetch(index);
  }

  /** Stands for a free slot of the pool. */
  spareAt(index: number): Particle {
    return (index < this.spareStore.count && this.spare[index]) || this.park(new Particle(this), new ParticleStore());
  }

  /** Follows `ParticleStore#remove`, and must come before it. */
  remove(indices: Int32Array, length: number): void {
    const { live, store } = this;
    const end = Math.min(live.length, store.count);
    let kept = indices[0];
    for (let index = kept, gap = 0; index < end; index++) {
      const particle = live[index];
      if (gap < length && indices[gap] === index) {
        gap++;
        if (particle) this.retire(particle, index);
      } else {
        if (particle) Particle.bind(particle, store, kept);
        live[kept++] = particle;
      }
    }
    live.fill(undefined, kept, end);
  }

  /** Removes a particle that was never born. */
  takeBack(index: number): void {
    this.one[0] = index;
    this.recycleView(index);
    this.remove(this.one, 1);
    this.store.remove(this.one, 1);
  }

  /** Tells a particle's display object that its life is over. */
  recycleView(index: number): void {
    const particle = this.live[index];
    const view: PooledView | undefined = particle?.view;
    if (particle) view?.onRecycle?.(particle);
  }

  /** For an empty store. */
  release(): void {
    for (const particle of this.spare) if (particle?.view && !particle.view.destroyed) particle.view.destroy({ children: true });
    this.live = [];
    this.spare = [];
    this.spareStore = new ParticleStore();
  }

  private fetch(index: number): Particle {
    const { store, settings } = this;
    const { dataFactory, customDataInitializer, particleFactory, shaderClass } = settings;
    const reused = this.spareStore.count ? this.spare[--this.spareStore.count] : undefined;
    const particle = reused ?? new Particle(this);
    if (reused) {
      this.spare[this.spareStore.count] = undefined;
      for (const property in reused) reused[property] = undefined;
    }
    while (this.live.length <= index) this.live.push(undefined);
    this.live[index] = particle;
    Particle.bind(particle, store, index);

    // Without an initializer, only new data is sure to be clean; but a display object holds on to the data it was made with.
    const keepsData = reused && (customDataInitializer || particleFactory);
    let view: PooledView | undefined = particle.view?.destroyed ? undefined : particle.view;
    Particle.equip(particle, keepsData ? particle.data : dataFactory?.(), view);
    customDataInitializer?.(particle.data);
    if (!particleFactory && !shaderClass) return particle;
    view ??= particleFactory ? checkedView(particleFactory(particle.data)) : createSpriteMesh(particle.texture, shaderClass);
    Particle.equip(particle, particle.data, view);
    view.onFetch?.(particle);
    return particle;
  }

  private retire(particle: Particle, index: number): void {
    const { store, spareStore } = this;
    const slot = spareStore.count;
    this.spare[slot] = this.park(particle, spareStore);
    for (let field = 0; field < DRAW; field++) spareStore.draw[slot * DRAW + field] = store.draw[index * DRAW + field];
    for (let field = 0; field < STATE; field++) spareStore.keys[slot * STATE + field] = store.keys[index * STATE + field];
    spareStore.now = store.now;
  }

  private park(particle: Particle, store: ParticleStore): Particle {
    Particle.bind(particle, store, store.append());
    return particle;
  }
}

function checkedView(view: unknown): DisplayObject {
  if (view instanceof PIXI.DisplayObject) return view;
  const problem = badOption(["particleFactory"], text("Takes.ParticleFactory"), view ?? null);
  throw new VFXError(`${SUBJECT}: ${problem.message}`, { problems: [problem] });
}
