import type { Reference } from "../../../effects";

export type Range = number | [number, number];

/** What lengths are multiplied by besides `scale`: a number, or the size of the token that is the target. */
export type Zoom = number | "token";

export const ORIGIN: Reference = { reference: "origin" };
export const TARGET: Reference = { reference: "target" };
export const WALLS: Reference = { reference: "walls" };
export const OUTCOME: Reference = { reference: "outcome" };
export const COLOR: Reference = { reference: "color" };

/** People read and edit these numbers in the studio. */
export function tidy(value: number): number {
  return Number(value.toFixed(3));
}

/** A length in grid spaces, which follows `scale`. */
export function scaled(length: Range, zoom: Zoom = 1): Reference {
  if (zoom === "token") return { reference: "scale", factor: { ...TARGET, property: "spaces", factor: length } };
  return {
    reference: "scale",
    factor: typeof length === "number" ? tidy(length * zoom) : length.map((end) => tidy(end * zoom)),
  } as Reference;
}

/** An amount that follows `intensity`. */
export function amount(factor: number): Reference {
  return { reference: "intensity", factor };
}

/** The effect's colour, from black at -1 to white at 1. */
export function shade(mix: number): Reference {
  return { ...COLOR, mix };
}

export function toward(color: string, share: number): Reference {
  return { ...COLOR, mix: { color, amount: share } };
}

/** Adding green turns red fire yellow and blue fire cyan, where adding white would turn both pastel. */
export const HOT = toward("#d8ffa0", 0.42);

export function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** Values at even steps over a particle's life. */
export function curve(...values: unknown[]) {
  return { curve: values.map((value, index) => ({ time: tidy(index / (values.length - 1)), value })) };
}
