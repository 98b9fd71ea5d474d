import { Emitter as PixiEmitter, type Particle } from "@pixi/particle-emitter";
import { Container, ParticleContainer } from "pixi.js";
import { ALPHA, COLOR, hex, LIFE_MS, SCALE, SPEED, SPIN, sway, texture, VIEW, type Emitter, type Workload } from "./workload";

PixiEmitter.registerBehavior(
  class {
    static type = "sway";
    order = 5;
    initParticles(): void {}
    updateParticle(particle: Particle): void {
      sway(particle);
    }
  },
);

const ramp = <Value>(start: Value, end: Value) => ({
  list: [
    { time: 0, value: start },
    { time: 1, value: end },
  ],
});

function emitInto(container: Container, { count, callback, burst }: Workload): Emitter {
  canvas.primary.addChild(Object.assign(container, { sortLayer: 800 }));
  const emitter = new PixiEmitter(container, {
    lifetime: { min: LIFE_MS.min / 1000, max: LIFE_MS.max / 1000 },
    frequency: LIFE_MS.mean / 1000 / count,
    particlesPerWave: burst ? count : 1,
    maxParticles: 2 * count,
    emit: !burst,
    pos: { x: 0, y: 0 },
    behaviors: [
      { type: "textureSingle", config: { texture: texture() } },
      { type: "spawnShape", config: { type: "rect", data: { x: 0, y: 0, w: VIEW.width, h: VIEW.height } } },
      { type: "rotation", config: { minStart: 0, maxStart: 360, minSpeed: -SPIN, maxSpeed: SPIN, accel: 0 } },
      { type: "moveSpeedStatic", config: SPEED },
      { type: "alpha", config: { alpha: ramp(ALPHA.start, ALPHA.end) } },
      { type: "scale", config: { scale: ramp(SCALE.start, SCALE.end), minMult: 1 } },
      { type: "color", config: { color: ramp(hex(COLOR.start), hex(COLOR.end)) } },
      ...(callback ? [{ type: "sway", config: {} }] : []),
    ],
  });
  return {
    update: (deltaMS) => emitter.update(deltaMS / 1000),
    burst: () => emitter.emitNow(),
    live: () => emitter.particleCount,
    destroy() {
      container.removeChildren();
      emitter.destroy();
      container.destroy();
    },
  };
}

export const pixiEmitter = (workload: Workload) => emitInto(new Container(), workload);

export function pixiEmitterBatched(workload: Workload): Emitter {
  const changing = { vertices: true, position: true, rotation: true, tint: true };
  return emitInto(new ParticleContainer(2 * workload.count, changing, Math.min(16384, 2 * workload.count)), workload);
}
