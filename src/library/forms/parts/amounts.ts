import type { Reference } from "../../../effects";
import { ORIGIN, TARGET, tidy } from "../../presets/parts/values";

/** A number, or one that is known only when the effect plays. */
export type Amount = number | Reference;

export const SCALE: Reference = { reference: "scale" };
export const WALLS: Reference = { reference: "walls" };
/** In degrees. It gives away only the target. */
export const HEADING: Reference = { ...ORIGIN, directionTo: "target" };
export const DISTANCE: Reference = { ...ORIGIN, distanceTo: "target" };

/** `scale`, for something that grows with a token. */
export function fitted(token: Reference = TARGET): Reference {
  return { ...SCALE, factor: { ...token, property: "spaces", factor: 0.7, delta: 0.3 } };
}

export function times(amount: Amount, by: number): Amount {
  if (typeof amount === "number") return tidy(amount * by);
  const { factor = 1, delta, clamp } = amount as Reference & { factor?: Amount; delta?: Amount; clamp?: [number, number] };
  const limits = clamp?.map((end) => tidy(end * by)) as [number, number] | undefined;
  return { ...amount, factor: times(factor, by), delta: delta && times(delta, by), clamp: limits };
}

export function plus(amount: Amount, more: number): Amount {
  return typeof amount === "number" ? tidy(amount + more) : { ...amount, delta: tidy(Number(amount.delta ?? 0) + more) };
}

/** A curve through pairs of a time, from 0 to 1, and a value. */
export function keys(...pairs: number[]) {
  return { curve: pairs.flatMap((time, index) => (index % 2 ? [] : { time, value: pairs[index + 1] })) };
}

/** A length that grows from a share of itself, fast at first. */
export function swelling(length: Amount, start: number) {
  return { min: length, start, end: 1, easing: "outQuart" };
}

export function byCase(reference: string, cases: Record<string, unknown>): Reference {
  return { reference, cases };
}
