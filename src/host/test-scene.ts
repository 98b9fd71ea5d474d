import type { Container, Renderer } from "pixi.js";
import type { Point, Rect } from "../math/geometry";
import { foundryGlobals, MODULE_ID } from "./globals";
import { PIXI } from "./pixi";

export interface TestDocument {
  id: string;
  uuid: string;
  object?: { control(): unknown } | null;
  update(changes: object): Promise<unknown>;
  delete(): Promise<unknown>;
}

interface Scene extends TestDocument {
  flags: Record<string, { isTest?: boolean } | undefined>;
  view(options?: { level?: string }): Promise<unknown>;
  createEmbeddedDocuments(type: string, data: object[]): Promise<TestDocument[]>;
}

const host = foundryGlobals<{
  CONFIG: { Scene: { documentClass: { create(data: object): Promise<Scene | undefined> } } };
  game: { scenes: Iterable<Scene> };
  canvas: {
    app: { renderer: Renderer; render(): void };
    stage: Container;
    ready: boolean;
    scene: Scene | null;
    level?: { id: string } | null;
    pan(view: Point & { scale: number }): void;
  };
}>();

const SIDE = 600;
const LONGEST_DRAW_MS = 30_000;

/** Asks again and again, since Foundry shows some changes only frames later. False once `patienceMS` has passed. */
export async function eventually(test: () => boolean, patienceMS: number): Promise<boolean> {
  for (const end = performance.now() + patienceMS; !test(); await new Promise((resolve) => setTimeout(resolve, 50)))
    if (performance.now() > end) return false;
  return true;
}

async function view(scene: Scene, level?: string): Promise<void> {
  // Foundry refuses to change scenes while it draws one, as it does for the first scene of a world.
  await eventually(() => host.canvas.ready || !host.canvas.scene, LONGEST_DRAW_MS);
  await scene.view({ level });
  await eventually(() => host.canvas.ready && host.canvas.scene === scene, LONGEST_DRAW_MS);
}

/** A small, empty scene to try things on, which no player is shown. */
export class TestScene {
  /** Does the work with the scene in view. Then it returns to the view before, and deletes the scene. */
  static async visit<Result>(name: string, flags: object, work: (scene: TestScene) => Promise<Result>): Promise<Result> {
    const { canvas } = host;
    const { scene: before, level, stage } = canvas;
    const camera = { x: stage.pivot.x, y: stage.pivot.y, scale: stage.scale.x };
    const environment = { darknessLevel: 0, globalLight: { enabled: true } };
    const data = { name, width: SIDE, height: SIDE, padding: 0, navigation: false, tokenVision: false, environment };
    try {
      const scene = await host.CONFIG.Scene.documentClass.create({ ...data, flags: { [MODULE_ID]: { ...flags, isTest: true } } });
      if (!scene) throw new Error("Scene.create");
      const visited = new TestScene(scene);
      await visited.show();
      return await work(visited);
    } finally {
      if (before) await view(before, level?.id).then(() => canvas.pan(camera));
      // Also any that a reload in the middle of an earlier visit left behind.
      for (const scene of [...host.game.scenes]) if (scene.flags[MODULE_ID]?.isTest) await scene.delete();
    }
  }

  readonly #added: TestDocument[] = [];

  private constructor(readonly document: Scene) {}

  async show(level?: string): Promise<void> {
    await view(this.document, level);
    const { width, height } = host.canvas.app.renderer.screen;
    host.canvas.pan({ x: SIDE / 2, y: SIDE / 2, scale: Math.min(1, width / SIDE, height / SIDE) });
  }

  async add(type: "Tile" | "Token" | "Wall" | "Region" | "Level", data: object): Promise<TestDocument> {
    const [added] = await this.document.createEmbeddedDocuments(type, [data]);
    this.#added.push(added);
    return added;
  }

  async clear(): Promise<void> {
    for (const added of this.#added.splice(0)) await added.delete();
  }

  /** Draws the canvas now, and gives the RGBA bytes of the screen where it shows a part of the scene. */
  read({ x, y, width, height }: Rect): Uint8Array {
    const { app, stage } = host.canvas;
    app.render();
    const corner = stage.toGlobal({ x, y });
    const frame = new PIXI.Rectangle(corner.x, corner.y, width * stage.scale.x, height * stage.scale.y);
    return app.renderer.extract.pixels(undefined, frame.ceil());
  }
}
