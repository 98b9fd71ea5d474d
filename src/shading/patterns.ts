import { Lazy } from "../runtime/lazy";

/**
 * GLSL by name, which a material's `pattern` picks. Each defines `vec2 pattern(Flow f)`, which gives a brightness for the
 * ramp and an opacity. What it may call is in `glsl/material.ts`.
 */
export const patterns = new Map<string, string>();

/** The same names, in the one list that schemas and forms read. */
export const patternNames: string[] = [];

/** Schemas need the names at once. The GLSL is needed only to play, so it is fetched after the start. */
export function addPatterns<Name extends string>(
  names: Name[],
  fetch: () => Promise<{ sources: Record<NoInfer<Name>, string> }>,
): void {
  patternNames.push(...names);
  Lazy.toPlay(async () => {
    const { sources } = await fetch();
    for (const name of names) patterns.set(name, sources[name]);
    return sources;
  });
}
