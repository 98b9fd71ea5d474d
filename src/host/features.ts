import { foundryGlobals, MODULE_ID } from "./globals";
import { foundryGeneration } from "./module";

/** Something of Foundry's that the module relies on. Without an optional one, only what needs it is off. */
export interface Feature {
  name: string;
  ok: boolean;
  optional: boolean;
}

const REQUIRED = [
  "game.socket.emit",
  "game.users.get",
  "fromUuidSync",
  "canvas.app.ticker",
  "canvas.stage",
  "canvas.primary",
  "canvas.dimensions",
  "foundry.canvas.loadTexture",
  "foundry.canvas.getTexture",
  "ClipperLib.Clipper",
];
const OPTIONAL = [
  "game.time.serverTime",
  "game.user.hasPermission",
  "game.users.activeGM",
  "game.keybindings.register",
  "canvas.effects",
  "canvas.controls.pings",
  "canvas.hidden.invalidateMasks",
  "canvas.masks.depth.renderTexture",
  "foundry.canvas.rendering.filters.WeatherOcclusionMaskFilter",
  "canvas.canvasCoordinatesFromClient",
  "canvas.performance.mode",
  "canvas.photosensitiveMode",
  "canvas.grid.getCircle",
  "canvas.grid.getCone",
  "canvas.grid.getVertices",
  "canvas.interface.createScrollingText",
  "canvas.sounds.playAtPosition",
  "CONFIG.Canvas.polygonBackends.move.create",
  "CONFIG.Canvas.polygonBackends.move.testCollision",
  "CONFIG.Canvas.pings.styles",
  "foundry.audio.Sound",
  "foundry.audio.AudioTimeout",
  "foundry.canvas.containers.SpriteMesh",
  "foundry.applications.api.ApplicationV2",
  "foundry.applications.api.HandlebarsApplicationMixin",
  "foundry.applications.api.DialogV2.wait",
  "foundry.applications.apps.FilePicker.implementation",
  "foundry.utils.escapeHTML",
  "foundry.utils.saveDataToFile",
  "CONFIG.Macro.documentClass",
];
const OPTIONAL_IN_V13 = ["canvas.edges"];
const OPTIONAL_IN_V14 = ["canvas.level.edges", "canvas.inferLevelFromElevation", "foundry.data.operators.ForcedDeletion"];

const host = foundryGlobals<{ game?: { modules: Map<string, { socket?: boolean }> } }>();

function read(path: string): unknown {
  try {
    return path.split(".").reduce<unknown>((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], host);
  } catch {
    return undefined;
  }
}

/** Those of the canvas are found only while a scene is drawn. Null counts as found: it is `activeGM` without a GM. */
export function checkFeatures(): Feature[] {
  const optional = [...OPTIONAL, ...(foundryGeneration() < 14 ? OPTIONAL_IN_V13 : OPTIONAL_IN_V14)];
  return [
    { name: "PIXI 7", ok: String(read("PIXI.VERSION")).startsWith("7."), optional: false },
    { name: "WebGL 2", ok: read("canvas.app.renderer.context.webGLVersion") === 2, optional: false },
    { name: "module.socket", ok: host.game?.modules.get(MODULE_ID)?.socket === true, optional: false },
    ...[...REQUIRED, ...optional].map((name) => ({ name, ok: read(name) !== undefined, optional: optional.includes(name) })),
  ];
}
