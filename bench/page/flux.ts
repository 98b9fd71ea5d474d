import { ParticleEmitter } from "particle-flux";
import { Container, Sprite } from "pixi.js";
import { ALPHA, COLOR, FRAME_MS, hex, LIFE_MS, SCALE, SPEED, SPIN, sway, texture, VIEW } from "./workload";
import type { Emitter, Workload } from "./workload";

const WAVE_MS = 15;

function createSprite(): Sprite {
  const sprite = new Sprite(texture());
  sprite.anchor.set(0.5);
  return sprite;
}

/** Its speeds are in pixels a frame. */
export function flux({ count, callback, burst }: Workload): Emitter {
  const container: Container = canvas.primary.addChild(Object.assign(new Container(), { sortLayer: 800 }));
  const waves = { spawnInterval: WAVE_MS, spawnParticlesPerWave: (count * WAVE_MS) / LIFE_MS.mean };
  const emitter = new ParticleEmitter(container, createSprite, {
    emitterConfig: burst ? { autoStart: false } : waves,
    particleConfig: {
      lifeTime: { min: LIFE_MS.min, max: LIFE_MS.max },
      spawnShape: { shape: { type: "Rectangle", x: 0, y: 0, ...VIEW } },
      direction: { minAngle: 0, maxAngle: 360 },
      speed: { value: SPEED.max / 60, multiplier: { min: SPEED.min / SPEED.max, max: 1 } },
      rotation: { value: 0, delta: SPIN / 120 },
      alpha: ALPHA,
      scale: SCALE,
      color: { start: hex(COLOR.start), end: hex(COLOR.end) },
    },
  });
  // Its own ticker must not run beside the canvas's.
  emitter.pauseEmit();
  return {
    update(deltaMS) {
      emitter.update(deltaMS / FRAME_MS, deltaMS);
      if (callback) for (const sprite of container.children) if (sprite.visible) sway(sprite);
    },
    burst() {
      emitter.emitOnce(count);
      emitter.pauseEmit();
    },
    live: () => emitter.getParticlesCount(),
    destroy() {
      emitter.pauseEmit();
      container.destroy({ children: true });
    },
  };
}
