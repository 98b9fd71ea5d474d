import type { Container, RenderTexture } from "pixi.js";
import { VFXEffect, type EffectData } from "../effects";
import type { AnyComponent } from "../effects/component";
import { canDraw, canvasRenderer, gridSize, paddedSceneRect } from "../host/canvas";
import { sceneLayer } from "../host/layers";
import { PIXI } from "../host/pixi";
import { findComposed } from "../library/compose";
import { presets } from "../library/presets";
import { compilesDone } from "../runtime/compile";
import type { Work } from "../runtime/slices";
import { pack, unpack } from "./travel";
import { wildcardsIn } from "./wildcards";

/** Between them they use most of the code that draws. */
const REHEARSED = ["fireball", "magic-missile", "lightning-bolt", "rain", "cone.fire", "slash"];
/** These only add pictures to the canvas. Others move the view or a token, or are heard. */
const HARMLESS = ["particleGenerator", "singleAttack", "singleImpact", "beam", "shape", "ribbon", "light"];
const MOMENTS_MS = [0, 30, 60];

/**
 * Plays some presets where nobody sees them. A browser runs code slowly until it has run it a few times, which would
 * otherwise be in the first effect of the evening.
 */
export function* rehearse(): Work {
  const stage = PIXI.RenderTexture.create({ width: 8, height: 8 });
  try {
    for (const name of REHEARSED) if (canDraw()) yield* rehearseOne(presets[name] ?? findComposed(name), stage);
  } catch {
    // A scene change or a script's own preset may cut it short, and nothing depends on it.
  } finally {
    stage.destroy(true);
  }
}

function* rehearseOne(preset: EffectData, stage: RenderTexture): Work {
  const { x = 0, y = 0, width = 0, height = 0 } = paddedSceneRect() ?? {};
  const target = { x: x + width / 2, y: y + height / 2 };
  const references = { target, origin: { ...target, x: target.x - 2 * gridSize() } };
  wildcardsIn(preset, references);
  yield;
  const data = unpack(pack(preset)) as EffectData;
  yield;
  const effect = yield* VFXEffect.resolving(data, {}, references, {});
  for (const component of Object.values(effect.components)) {
    if (!HARMLESS.includes(String(component._source.type)) || component.data.skip) continue;
    try {
      yield component.load();
      yield component.draw();
      yield compilesDone();
      if (canDraw()) perform(component, stage, target);
    } finally {
      component.cancel().catch(() => undefined);
    }
    yield;
  }
}

/** Within one step, so that no frame and no script finds it on the canvas. */
function perform(component: AnyComponent, stage: RenderTexture, { x, y }: { x: number; y: number }): void {
  const onCanvas = () => [sceneLayer(false), sceneLayer(true)].flatMap((layer) => (layer?.children ?? []) as Container[]);
  const before = new Set(onCanvas());
  component.attach();
  for (const time of MOMENTS_MS) component.advanceTo(time);
  const view = { renderTexture: stage, transform: new PIXI.Matrix().translate(-x, -y) };
  for (const object of onCanvas()) if (!before.has(object)) canvasRenderer()?.render(object, view);
}
