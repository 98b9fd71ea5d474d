import { CanvasShakeEffect } from "../feedback/canvas-shake-effect";
import { PulsePing } from "../feedback/pulse-ping";
import { SmoothNoise } from "../feedback/smooth-noise";
import { registerPingStyle } from "../host/interface";
import { MODULE_ID } from "../host/module";
import { Database } from "../runtime/database";
import { warmUp } from "../runtime/slices";
import { drawBack, fade, followPath, scale, spin } from "./animations/built-in";
import { effectFiles, isEndless, preloadEffect } from "./assets";
import { ScriptCanvasContainer } from "./canvas-container";
import { VFXComponent } from "./component";
import { VFXAreaComponent } from "./components/area";
import { VFXBeamComponent } from "./components/beam";
import { VFXLightComponent } from "./components/light";
import { VFXPanComponent } from "./components/pan";
import { VFXParticleGeneratorComponent } from "./components/particle-generator";
import { VFXPingComponent } from "./components/ping";
import { VFXPositionalSoundComponent } from "./components/positional-sound";
import { VFXReactionComponent } from "./components/reaction";
import { VFXRibbonComponent } from "./components/ribbon";
import { VFXSceneFilterComponent } from "./components/scene-filter";
import { VFXScrollingTextComponent } from "./components/scrolling-text";
import { VFXShakeComponent } from "./components/shake";
import { VFXShapeComponent } from "./components/shape";
import { VFXSingleAttackComponent } from "./components/single-attack";
import { VFXSingleImpactComponent } from "./components/single-impact";
import { VFXSoundComponent } from "./components/sound";
import { VFXSpriteComponent } from "./components/sprite";
import { PRE_IMPACT_MS, SOUND_ALIGNMENT } from "./constants";
import { VFXEffect } from "./effect";
import { effectSchema, inspectEffect } from "./inspect";
import { parts } from "./lazy-parts";
import { arc, linear, weave } from "./paths/built-in";
import { VFXPath } from "./paths/path";
import { countPieces } from "./pieces";
import { fields } from "./references/fields";
import { isReference, referenceSchema } from "./references/reference";
import { animations, components, findComponent, paths } from "./registry";
import { utils } from "./utils";

// The layers above import from here, which also fills the registries.
export {
  countPieces,
  effectFiles,
  effectSchema,
  findComponent,
  inspectEffect,
  isEndless,
  isReference,
  preloadEffect,
  referenceSchema,
  VFXEffect,
};
export type { EffectFile } from "./component-schema";
export type { ComponentData, EffectData, EffectInspection } from "./inspect";
export type { PlayOptions, Skip, SkipReason } from "./playback";
export type { Reference, References } from "./references/reference";

const builtInComponents = {
  VFXSingleAttackComponent,
  VFXSingleImpactComponent,
  VFXBeamComponent,
  VFXParticleGeneratorComponent,
  VFXPositionalSoundComponent,
  VFXScrollingTextComponent,
  VFXShakeComponent,
  VFXPingComponent,
  VFXAreaComponent,
  VFXReactionComponent,
  VFXLightComponent,
  VFXShapeComponent,
  VFXRibbonComponent,
  VFXSceneFilterComponent,
  VFXSpriteComponent,
  VFXSoundComponent,
  VFXPanComponent,
};

for (const component of Object.values(builtInComponents)) components[component.TYPE] = component;
Object.assign(animations, { drawBack, followPath, scale, fade, spin });
Object.assign(paths, { linear, arc, weave });

export const effectsApi = {
  CanvasShakeEffect,
  SmoothNoise,
  PulsePing,
  VFXEffect,
  VFXComponent,
  VFXPath,
  VFXCanvasContainer: ScriptCanvasContainer,
  Database,
  SOUND_ALIGNMENT,
  components: builtInComponents,
  fields,
  animations: { drawBack, followPath, scale },
  constants: { SOUND_ALIGNMENT, PRE_IMPACT_MS },
  utils: { ...utils, inspectEffect, isEndless },
};

export const effectRegistries = { components, animations, paths };

export function initEffects(): void {
  warmUp(() => parts.now.warmUpParts());
  registerPingStyle(`${MODULE_ID}.pulse`, { class: PulsePing, size: 1.5, duration: 900 });
}
