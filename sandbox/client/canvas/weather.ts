import { Container } from "pixi.js";
import { Hooks } from "../hooks";

type WeatherEffect = Container & { play(): void; stop(): void };

export interface WeatherAmbience {
  id: string;
  label: string;
  effects: { id: string; effectClass: new (config?: object) => WeatherEffect; config?: object; performanceLevel?: number }[];
}

/** Plays the entry of `CONFIG.weatherEffects` that a scene names. It has no weather of its own. */
export class WeatherEffects extends Container {
  readonly elevation = Infinity;
  readonly sortLayer = 1000;
  readonly effects = new Map<string, WeatherEffect[]>();

  initializeEffects(ambience?: WeatherAmbience | null): void {
    for (const effect of [...this.effects.values()].flat()) effect.destroy();
    this.effects.clear();
    // Off the canvas while it is empty, so that a scene without weather has the same children as before.
    this.removeFromParent();
    if (!ambience) return;
    Hooks.callAll("initializeWeatherEffects", this, ambience);
    canvas.primary.addChild(this);
    for (const { id, effectClass, config, performanceLevel = 0 } of ambience.effects) {
      if (canvas.performance.mode < performanceLevel) continue;
      const effect = this.addChild(new effectClass(config));
      this.effects.set(id, [effect]);
      effect.play();
    }
  }

  clearEffects(): void {
    this.initializeEffects(null);
  }
}
