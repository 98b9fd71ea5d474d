/** The npm package's entry. It holds only types: Foundry loads the module, and scripts reach it through `VFXToolkit`. */
import type { VFXToolkitApi } from "./api";

export type { VFXToolkitApi };
export type { AnimationState, VFXAnimation } from "./effects/animations/animation";
export type { BuiltInComponentData, BuiltInEffectData, WithReferences } from "./effects/built-in-data";
export type { VFXCanvasContainer } from "./effects/canvas-container";
export type { ComponentClass, VFXComponent } from "./effects/component";
export type { EffectOptions, VFXEffect } from "./effects/effect";
export type { ComponentData, EffectData, EffectInspection } from "./effects/inspect";
export type { PathGenerator, PathPoint, VFXPath } from "./effects/paths/path";
export type { PlayOptions, Skip, SkipReason } from "./effects/playback";
export type { Reference, References } from "./effects/references/reference";
export type { CanvasShakeEffect, CanvasShakeOptions } from "./feedback/canvas-shake-effect";
export type { PulsePing, PulsePingOptions } from "./feedback/pulse-ping";
export type { SmoothNoise, SmoothNoiseOptions } from "./feedback/smooth-noise";
export type { Element, FullElement, Piece } from "./library/elements/element";
export type { Form } from "./library/forms/form";
export type { Imported } from "./library/import";
export type { BehaviorContext, BehaviorHooks, CallbackContext, DeathReason } from "./particles/callbacks";
export type { SpawnOptions } from "./particles/emission/manual";
export type { GeneratorOptions, ParticleGenerator } from "./particles/generator";
export type { AreaOptions } from "./particles/options/area";
export type { Particle } from "./particles/particle";
export type { DebugStats } from "./particles/stats";
export type { AssetEntry } from "./runtime/database-entry";
export type { Problem, VFXError } from "./schema/error";
export type { Action, ActionTarget } from "./systems/action";
export type { Choice } from "./systems/choose";
export type { Rule } from "./systems/rules";
export type { Sequence, SequenceOptions } from "./sequence/chain";
export type { CrosshairCallbacks } from "./sequence/crosshair/crosshair";
export type { CrosshairOptions } from "./sequence/crosshair/options";
export type { EffectFilters, ManagedEffect } from "./sequence/effect-manager";
export type { Diagnosis, EffectFilter, EffectHandle, EffectInfo, EffectSource, TableOptions } from "./table";

declare global {
  /** Exists from Foundry's `init` hook on. */
  var VFXToolkit: VFXToolkitApi;
}
