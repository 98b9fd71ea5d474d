import type { Sprite } from "pixi.js";
import type * as v from "valibot";
import type { PlainObject } from "../../math/objects";
import type { VFXCanvasContainer } from "../canvas-container";
import { Named } from "../named";
import type { VFXPath } from "../paths/path";
import type { Place } from "../place";

/** What the animations of one step share. They may add to it. */
export interface AnimationState {
  /** The step's display object. */
  container: VFXCanvasContainer;
  /** Within the container; undefined for a step without a texture. */
  sprite?: Sprite;
  path: VFXPath;
  origin: Place;
  destination: Place;
  /** In ms: one run of the step, and the time since it began, which goes on rising while it loops. */
  duration: number;
  elapsed: number;
  /** Pixels in one of the component's `units`. */
  pixelsPerUnit: number;
  /** In radians: where the step faces, and how far it has spun away from that. */
  heading: number;
  spin: number;
  /** Whether this user wants no flashes. */
  calm: boolean;
}

export interface VFXAnimation<Params = PlainObject> {
  /** Checks `params` and gives them their defaults. */
  schema?: v.GenericSchema;
  setup?(state: AnimationState, params: Params): void;
  /** `t` runs from 0 to 1. */
  animate(t: number, state: AnimationState, params: Params): void;
  tearDown?(state: AnimationState, params: Params): void;
}

export const animations: Record<string, VFXAnimation> = {};
export const namedAnimations = new Named("animations", animations, "Effects.Takes.Animation");
