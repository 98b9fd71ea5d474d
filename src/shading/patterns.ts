/**
 * GLSL by name, which a material's `pattern` picks. Each defines `vec2 pattern(Flow f)`, which gives a brightness for the
 * ramp and an opacity. What it may call is in `glsl/material.ts`.
 */
export const patterns = new Map<string, string>();

/** The same names, in the one list that schemas and forms read. */
export const patternNames: string[] = [];

export function addPatterns(sources: Record<string, string>): void {
  for (const [name, source] of Object.entries(sources)) patterns.set(name, source);
  patternNames.splice(0, Infinity, ...patterns.keys());
}
