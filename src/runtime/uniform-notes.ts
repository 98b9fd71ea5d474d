import { PIXI } from "../host/pixi";

/**
 * PIXI notes every set of uniforms that a program was ever drawn with, and each filter and material brings a new one.
 * Without the notes it only sends those in use once more.
 */
export function dropUniformNotes(): void {
  for (const { glPrograms } of Object.values(PIXI.utils.ProgramCache))
    for (const compiled of Object.values(glPrograms)) compiled.uniformDirtyGroups = {};
}
