// Compiled in a project of its own, against the installed package. It is never run.
import { Text } from "pixi.js";
import type { BuiltInEffectData, EffectData, EffectHandle, GeneratorOptions, VFXToolkitApi } from "vfx-toolkit";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function isExactly<Expected>(): <Actual>(
  value: Actual,
  ...same: Same<Actual, Expected> extends true ? [] : [never]
) => void;

isExactly<VFXToolkitApi>()(globalThis.VFXToolkit);
const { ParticleGenerator, VFXComponent, VFXEffect, fields, play, registry } = VFXToolkit;

const handle = await play("fireball", { origin: { x: 0, y: 0 }, target: { x: 300, y: 0 } }, { seed: 7, users: ["abc"] });
isExactly<EffectHandle>()(handle);
isExactly<boolean>()(await handle.finished);
isExactly<string>()(VFXToolkit.list({ name: "fireball" })[0].id);
isExactly<EffectData>()((await VFXToolkit.importEffect("{}")).effect);

const runes = new ParticleGenerator({
  mode: "effect",
  area: { x: 0, y: 0, radius: [10, 40] },
  tint: { start: "gold", end: 0xff4a00 },
  dataFactory: () => ({ digit: 0 }),
  customDataInitializer: (data) => isExactly<{ digit: number }>()(data),
  particleFactory: (data) => new Text(data.digit),
  onSpawn(particle) {
    isExactly<number>()(particle.data.digit);
    isExactly<Text>()(particle.view);
    // @ts-expect-error The data has no such key.
    particle.data.letter = "a";
  },
  behaviors: [{ order: "late", update: (particle) => isExactly<string>()(particle.view.text) }],
});
isExactly<{ digit: number }>()(runes.particles[0].data);

const snow: GeneratorOptions = { density: 2, units: "grid", walls: "bounce", lifetime: [2000, 4000] };
new ParticleGenerator(snow).start({ spawn: 10 });

const dart = {
  components: {
    dart: {
      type: "singleAttack",
      path: [{ reference: "origin" }, { reference: "target" }],
      pathType: { type: "arc", params: { peakHeight: 0.2 } },
      projectile: { texture: "vfx:glow", speed: 12, trail: { size: 0.3, count: 50, tint: { reference: "color" } } },
    },
    sparks: { type: "particleGenerator", count: 20, config: { anchor: { reference: "dart.impact" }, lifetime: [200, 500] } },
  },
  timeline: ["dart", { component: "sparks", position: "dart.impact" }],
} satisfies BuiltInEffectData;
await play(dart);
isExactly<boolean | undefined>()(await new VFXEffect(dart).play({ target: { x: 1, y: 2 } }, { seed: 1 }));

registry.components.ripple = class extends VFXComponent {
  static override TYPE = "ripple";
  static override defineSchema() {
    return { at: fields.place() };
  }
  protected override _draw() {
    isExactly<number>()(this.timeline.duration);
  }
};
await play({ components: { splash: { type: "ripple", at: { reference: "target" } } } });

// @ts-expect-error Not a mode.
new ParticleGenerator({ mode: "burst" });
// @ts-expect-error Not an option.
new ParticleGenerator({ lifeTime: 500 });
// @ts-expect-error Not a range.
new ParticleGenerator({ lifetime: true });
// @ts-expect-error Not a response to walls.
new ParticleGenerator({ walls: "stick" });
// @ts-expect-error Not an option.
await play("rain", {}, { persistent: true });
// @ts-expect-error Not an effect.
await play({ timeline: [] });
// @ts-expect-error Not an option.
new VFXToolkit.CanvasShakeEffect({ strength: 3 });

export const wrong: BuiltInEffectData["components"] = {
  // @ts-expect-error Not a built-in type.
  typo: { type: "shaker" },
  // @ts-expect-error A beam needs its ends.
  beam: { type: "beam" },
  // @ts-expect-error Not an option.
  dust: { type: "particleGenerator", config: { lifeTime: 500 } },
  // @ts-expect-error Not a number.
  quake: { type: "shake", duration: [1, 2] },
};
