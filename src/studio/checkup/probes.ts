import { VFXEffect, type ComponentData } from "../../effects";
import { eventually, type TestScene } from "../../host/test-scene";
import { MODULE_ID } from "../../host/module";

/** Foundry fades roofs and redraws vision over several frames. */
const PATIENCE_MS = 2500;
const SPOT = 8;

/** Two spots of the test scene, on either side of x = 300, where its walls and the edges of its roofs lie. */
export const WEST = { x: 150, y: 300 };
export const EAST = { x: 450, y: 300 };
export const MIDDLE = { x: 300, y: 300 };
/** A tile's picture must be a file. */
export const WHITE = `modules/${MODULE_ID}/styles/white.png`;
export const BLACK_PICTURE = { src: WHITE, tint: "#000000" };

/** A red band across both spots. */
export function band(fields: object = {}): ComponentData {
  const look = { texture: WHITE, tint: "#ff0000", size: { w: 500, h: 100 } };
  return { type: "singleImpact", position: MIDDLE, ...look, loop: true, fadeIn: 0, ...fields };
}

export function particles(config: object = {}): ComponentData {
  const look = { textures: [WHITE], tint: "#ff0000", size: 500, lifetime: 60_000, count: 1 };
  return { type: "particleGenerator", config: { area: MIDDLE, ...look, ...config } };
}

/** Plays a component from a second in, for as long as the work takes. */
export async function whilePlaying<Result>(component: ComponentData, work: () => Promise<Result>): Promise<Result> {
  const effect = new VFXEffect({ components: { probe: component } });
  const ended = effect.play({}, { elapsed: 1000, seed: 1 });
  try {
    await Promise.race([ended, eventually(() => effect.playing, 4 * PATIENCE_MS)]);
    return await work();
  } finally {
    await effect.cancel();
  }
}

function isRedAt(scene: TestScene, { x, y }: typeof WEST): boolean {
  const [red, green, blue] = scene.read({ x, y, width: SPOT, height: SPOT });
  return red > 60 + Math.max(green, blue);
}

/** Whether red comes to show at just these of the two spots. */
export function isRedOnly(scene: TestScene, where: "west" | "east" | "both" | "neither"): Promise<boolean> {
  const [west, east] = [where === "west" || where === "both", where === "east" || where === "both"];
  return eventually(() => isRedAt(scene, WEST) === west && isRedAt(scene, EAST) === east, PATIENCE_MS);
}

export function shows(scene: TestScene, component: ComponentData, where: Parameters<typeof isRedOnly>[1]): Promise<boolean> {
  return whilePlaying(component, () => isRedOnly(scene, where));
}

/** Whether a component makes any difference to the middle of the scene. */
export function draws(scene: TestScene, component: ComponentData): Promise<boolean> {
  const area = { x: MIDDLE.x - 80, y: MIDDLE.y - 80, width: 160, height: 160 };
  const before = scene.read(area);
  const hasChanged = () => scene.read(area).some((value, index) => Math.abs(value - before[index]) > 12);
  return whilePlaying(component, () => eventually(hasChanged, PATIENCE_MS));
}
