import { Color as PixiColor, type ColorSource } from "pixi.js";

/** Foundry's colours are Number objects, not strings. */
export class Color extends Number {
  static from(source: unknown): Color {
    try {
      return new Color(source instanceof Number ? source.valueOf() : new PixiColor(source as ColorSource).toNumber());
    } catch {
      return new Color(NaN);
    }
  }

  get valid(): boolean {
    return Number.isInteger(this.valueOf());
  }

  get css(): string {
    return this.valid ? `#${this.valueOf().toString(16).padStart(6, "0")}` : "";
  }

  get rgb(): number[] {
    return [16, 8, 0].map((shift) => ((this.valueOf() >> shift) & 255) / 255);
  }

  override toString(): string {
    return this.css;
  }

  toJSON(): string {
    return this.css;
  }

  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.valueOf() : this.css;
  }
}

export const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value));
export const mix = (a: number, b: number, weight: number) => a * (1 - weight) + b * weight;
export const toRadians = (degrees: number) => (degrees * Math.PI) / 180;

export function extendMath(): void {
  Object.assign(Math, {
    clamp,
    mix,
    toRadians,
    toDegrees: (radians: number) => (radians * 180) / Math.PI,
    normalizeDegrees: (degrees: number) => ((degrees % 360) + 360) % 360,
    normalizeRadians: (radians: number) => Math.atan2(Math.sin(radians), Math.cos(radians)),
  });
}

export function debounce<Args extends unknown[]>(callback: (...args: Args) => unknown, delayMS: number): (...args: Args) => void {
  let timer: number | undefined;
  return (...args) => {
    clearTimeout(timer);
    timer = window.setTimeout(() => callback(...args), delayMS);
  };
}

export function isNewerVersion(version: string | number, than: string | number): boolean {
  return String(version).localeCompare(String(than), "en", { numeric: true }) > 0;
}

export function escapeHTML(text: string): string {
  return String(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function getRoute(path: string): string {
  return `${new URL(document.baseURI).pathname}${path.replace(/^\/+/, "")}`;
}

export function saveDataToFile(data: BlobPart, type: string, filename: string): void {
  const href = URL.createObjectURL(new Blob([data], { type }));
  Object.assign(document.createElement("a"), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

export function readTextFromFile(file: File): Promise<string> {
  return file.text();
}
