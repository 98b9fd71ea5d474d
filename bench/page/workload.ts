import type { Texture } from "pixi.js";

export const FRAME_MS = 1000 / 60;
export const VIEW = { width: 800, height: 600 };

/** What every contender does: particles of 1–2 px that live 1–2 s, move, spin, and change alpha, scale and colour. */
export const LIFE_MS = { min: 1000, max: 2000, mean: 1500 };
export const SPEED = { min: 20, max: 60 };
/** Degrees a second. */
export const SPIN = 180;
export const ALPHA = { start: 1, end: 0.2 };
export const SCALE = { start: 0.25, end: 0.125 };
export const COLOR = { start: [255, 224, 128], end: [255, 64, 0] };

export interface Workload {
  /** Live particles of one emitter. */
  count: number;
  emitters?: number;
  /** Calls `sway` for each particle on each frame. */
  callback?: boolean;
  /** Keeps the module from moving particles on the GPU. */
  isStepped?: boolean;
  /** Emits only when `burst` is called. */
  burst?: boolean;
  /** Scene pixels to one screen pixel. Only the module is measured with it, and with `options`. */
  magnify?: number;
  options?: object;
}

export interface Emitter {
  /** Absent where the emitter is on the canvas ticker by itself. */
  update?(deltaMS: number): void;
  burst(): void;
  live(): number;
  destroy(): void;
}

export function sway(particle: { x: number; y: number }): void {
  particle.x += ((particle.y % 8) - 4) * 0.05;
}

export const between = ({ min, max }: { min: number; max: number }) => min + (max - min) * Math.random();
export const hex = (rgb: number[]) => `#${rgb.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;

let square: Texture | undefined;

export function texture(): Texture {
  return (square ??= PIXI.Texture.fromBuffer(new Uint8Array(8 * 8 * 4).fill(255), 8, 8, { alphaMode: 1 }));
}
