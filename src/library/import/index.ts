import type { Imported } from "./convert";

export type { Imported };

/** Reads our own JSON, or a config of @pixi/particle-emitter or particle-flux, from text, bytes, a file or an object. */
export async function importEffect(input: string | ArrayBufferLike | ArrayBufferView | Blob | object): Promise<Imported> {
  const { convert } = await import("./convert");
  return convert(input);
}

export const importApi = { importEffect };
