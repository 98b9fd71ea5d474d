import { foundryGeneration } from "../../host/module";
import { viewedLevelId } from "../../host/levels";
import { changeSceneRecord, readSceneRecord } from "../../host/scenes";
import type { TestScene } from "../../host/test-scene";
import { list } from "../../table";
import { band, BLACK_PICTURE, draws, EAST, isRedOnly, particles, shows, WEST, whilePlaying } from "./probes";
import { shaderProbes } from "./shaders";

/** Whether each thing that it tried worked, by the name that the report gives it. Undefined where it does not apply. */
export type Findings = Record<string, boolean> | undefined;

export const LASTING_ID = "checkup000000001";

const WALL = { c: [300, 0, 300, 600] };
const WEST_HALF = { x: 0, y: 0, width: 300, height: 600 };
const FADE = 1;
const weather = particles({ area: null, mode: "ambient", count: null, density: 1, size: 600 });

function addToken(scene: TestScene, data: object = {}) {
  return scene.add("Token", { name: "Test", x: WEST.x - 50, y: WEST.y - 50, texture: BLACK_PICTURE, ...data });
}

/** It covers the western spot alone, whether its x and y are taken for its corner or its centre. */
function addTile(scene: TestScene, data: object) {
  return scene.add("Tile", { x: 100, y: 250, width: 240, height: 240, texture: BLACK_PICTURE, ...data });
}

function addRoof(scene: TestScene) {
  const occlusion = { alpha: 0, ...(foundryGeneration() < 14 ? { mode: FADE } : { modes: [FADE] }) };
  return addTile(scene, { elevation: 10, occlusion, restrictions: { weather: true } });
}

/** In the order in which they run. Each starts on an empty scene. */
export const SCENE_CHECKS = {
  lasting: () => Promise.resolve({ returns: list(LASTING_ID).length === 1 }),

  async flags({ document: { id } }: TestScene) {
    const keys = () => Object.keys(readSceneRecord(id, "checkup")).sort().join();
    await changeSceneRecord(id, "checkup", { a: { saved: true } }, []);
    const saves = keys() === "a";
    await changeSceneRecord(id, "checkup", { b: { saved: true } }, []);
    const merges = keys() === "a,b";
    await changeSceneRecord(id, "checkup", {}, ["a"]);
    return { saves, merges, deletes: keys() === "b" };
  },

  drawing: async (scene: TestScene) => ({
    primary: await shows(scene, band(), "both"),
    aboveLighting: await shows(scene, band({ aboveLighting: true }), "both"),
  }),

  async shaders(scene: TestScene) {
    const findings: Findings = {};
    await scene.add("Tile", { x: 250, y: 250, width: 50, height: 50, texture: BLACK_PICTURE });
    const token = await addToken(scene, { x: 300, y: 300 });
    for (const [name, probe] of Object.entries(shaderProbes(token.uuid))) findings[name] = await draws(scene, probe);
    const redden = { type: "sceneFilter", tint: "#ff0000", loop: true, fadeIn: 0 };
    return { ...findings, sceneFilter: await whilePlaying(redden, () => shows(scene, band({ tint: "#ffffff" }), "both")) };
  },

  async order(scene: TestScene) {
    await addTile(scene, { sort: 5 });
    const at = (keys: object) => band({ position: { x: 300, y: 300, ...keys } });
    return {
      above: await shows(scene, at({}), "both"),
      sortLayer: await shows(scene, at({ sortLayer: 400 }), "east"),
      sort: await shows(scene, at({ sortLayer: 500, sort: 1 }), "east"),
      elevation: await shows(scene, at({ sortLayer: 400, elevation: 1 }), "both"),
    };
  },

  async walls(scene: TestScene) {
    const door = await scene.add("Wall", { ...WALL, door: 1 });
    const beam = { type: "beam", origin: { x: 50, y: 304 }, target: { x: 550, y: 304 }, width: 60, walls: true, loop: true };
    const flying = { area: { x: 50, y: 304 }, size: 60, count: 200, initial: 0, spawnRate: 60, lifetime: 1000 };
    const stream = particles({ ...flying, velocity: { angle: 0, speed: 600 }, walls: "kill" });
    const findings = {
      sweep: await shows(scene, particles({ pointSourceMask: WEST }), "west"),
      collision: await shows(scene, { ...beam, color: "#ff0000", coreColor: "#ff0000" }, "west"),
      edges: await shows(scene, stream, "west"),
    };
    await door.update({ ds: 1 });
    return { ...findings, openDoor: await shows(scene, stream, "both") };
  },

  async roofs(scene: TestScene) {
    await addRoof(scene);
    const glow = band({ aboveLighting: true });
    const findings = { covers: await shows(scene, glow, "east"), weatherOnTop: await shows(scene, weather, "both") };
    (await addToken(scene)).object?.control();
    return { ...findings, fades: await shows(scene, glow, "both"), weatherBeneath: await shows(scene, weather, "east") };
  },

  async regions(scene: TestScene) {
    const behaviors = [{ name: "Test", type: "suppressWeather" }];
    await scene.add("Region", { name: "Test", shapes: [{ type: "rectangle", ...WEST_HALF }], behaviors });
    return {
      shape: await shows(scene, particles({ regions: { inside: "Test" } }), "west"),
      suppressWeather: await shows(scene, weather, "east"),
    };
  },

  async levels(scene: TestScene) {
    const ground = viewedLevelId();
    if (ground === undefined) return undefined;
    const loft = await scene.add("Level", { name: "Test", elevation: { bottom: 100, top: 200 } });
    return whilePlaying(band(), async () => {
      await scene.show(loft.id);
      const hides = viewedLevelId() === loft.id && (await isRedOnly(scene, "neither"));
      await scene.show(ground);
      return { hides, stairs: await isRedOnly(scene, "both") };
    });
  },

  async fog(scene: TestScene) {
    await scene.add("Wall", WALL);
    await scene.document.update({ tokenVision: true });
    await scene.show();
    (await addToken(scene, { x: EAST.x, y: 0, sight: { enabled: true, range: 100 } })).object?.control();
    return { coversGlow: await shows(scene, band({ aboveLighting: true }), "east") };
  },
} satisfies Record<string, (scene: TestScene) => Promise<Findings>>;
