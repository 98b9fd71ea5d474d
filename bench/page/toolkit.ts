import { ALPHA, COLOR, hex, LIFE_MS, SCALE, SPEED, SPIN, sway, texture, VIEW, type Emitter, type Workload } from "./workload";

/** The built module, through its public class. */
export function toolkit({ count, callback, burst, isStepped, magnify = 1, options }: Workload): Emitter {
  const generator = new VFXToolkit.ParticleGenerator({
    mode: "effect",
    textures: [texture()],
    area: { x: 0, y: 0, width: VIEW.width * magnify, height: VIEW.height * magnify },
    ...(burst ? { manual: true } : { spawnRate: (1000 * count) / LIFE_MS.mean, emission: {} }),
    lifetime: [LIFE_MS.min, LIFE_MS.max],
    velocity: { speed: [SPEED.min * magnify, SPEED.max * magnify] },
    rotation: { speed: [-SPIN, SPIN] },
    alpha: ALPHA,
    scale: { start: SCALE.start * magnify, end: SCALE.end * magnify },
    tint: { start: hex(COLOR.start), end: hex(COLOR.end) },
    onUpdate: callback ? sway : undefined,
    ...options,
  });
  generator.start();
  // A script that asks for a particle has them all stepped.
  if (isStepped) generator.spawnParticle();
  return {
    burst: () => generator.spawnParticles(count),
    live: () => generator.particles.length,
    destroy: () => generator.stop({ hard: true }),
  };
}
