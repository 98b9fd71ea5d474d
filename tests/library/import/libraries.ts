import { Emitter, upgradeConfig } from "@pixi/particle-emitter";
import { ParticleEmitter } from "particle-flux";
import * as PIXI from "pixi.js";
import { FRAME_MS } from "./support";

export function pixiEmitter(given) {
  const config = upgradeConfig(structuredClone(given), PIXI.Texture.EMPTY);
  const container = new PIXI.Container();
  const emitter = new Emitter(container, {
    ...config,
    behaviors: config.behaviors.filter(({ type }) => !type.startsWith("texture")),
  });
  return { step: () => emitter.update(FRAME_MS / 1000), particles: () => container.children };
}

export function particleFlux(config) {
  const container = new PIXI.Container();
  const emitter = new ParticleEmitter(container, () => new PIXI.Sprite(), config);
  return {
    step() {
      emitter.update(1, FRAME_MS);
      // Its own ticker must not run beside these steps.
      emitter.pauseEmit();
    },
    particles: () =>
      container.children
        .filter(({ visible }) => visible)
        .map(({ x, y, rotation, alpha, scale, tintValue }) => ({ x, y, rotation, alpha, scale, tint: tintValue })),
  };
}
