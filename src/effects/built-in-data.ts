import type * as v from "valibot";
import type { commonEntries } from "./component-schema";
import type { effectsApi } from "./index";
import type { EffectData } from "./inspect";
import type { Reference } from "./references/reference";

/** A value in which a reference may stand for any part. */
export type WithReferences<Value> =
  Reference | (Value extends (...args: never[]) => unknown ? Value : { [Key in keyof Value]: WithReferences<Value[Key]> });

type Classes = typeof effectsApi.components;
type InputOf<Entries extends v.ObjectEntries> = v.InferInput<v.ObjectSchema<Entries, undefined>>;
type FieldsOf<Name extends keyof Classes> = InputOf<ReturnType<Classes[Name]["defineSchema"]>>;
type GeneratorFields = FieldsOf<"VFXParticleGeneratorComponent">;

interface FieldsByType {
  singleAttack: FieldsOf<"VFXSingleAttackComponent">;
  singleImpact: FieldsOf<"VFXSingleImpactComponent">;
  beam: FieldsOf<"VFXBeamComponent">;
  particleGenerator: GeneratorFields & NonNullable<GeneratorFields["config"]>;
  positionalSound: FieldsOf<"VFXPositionalSoundComponent">;
  scrollingText: FieldsOf<"VFXScrollingTextComponent">;
  shake: FieldsOf<"VFXShakeComponent">;
  ping: FieldsOf<"VFXPingComponent">;
  area: FieldsOf<"VFXAreaComponent">;
  reaction: FieldsOf<"VFXReactionComponent">;
  sprite: FieldsOf<"VFXSpriteComponent">;
  sound: FieldsOf<"VFXSoundComponent">;
  pan: FieldsOf<"VFXPanComponent">;
  sceneFilter: FieldsOf<"VFXSceneFilterComponent">;
  light: FieldsOf<"VFXLightComponent">;
}

type Referable<Fields> = { [Key in keyof Fields]: WithReferences<Fields[Key]> };
type CommonFields = InputOf<Omit<typeof commonEntries, "type">>;

export type BuiltInComponentData = {
  [Type in keyof FieldsByType]: { type: Type } & Referable<CommonFields & FieldsByType[Type]>;
}[keyof FieldsByType];

/** Effect data in which the compiler checks every field. `EffectData` also takes other packages' components, and so cannot. */
export interface BuiltInEffectData extends EffectData {
  components: Record<string, BuiltInComponentData>;
}
