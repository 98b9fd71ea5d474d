const V14_ONLY = [
  "canvas.hud.token.document.level",
  "canvas.hud.token.document.levels",
  "canvas.level",
  "canvas.scene.levels",
  "foundry.CONST.EDGE_DIRECTIONS",
  "foundry.CONST.EDGE_SENSE_TYPES",
  "foundry.canvas.geometry.ClockwiseSweepPolygon#config.level",
  "foundry.canvas.vfx",
  "foundry.data.operators",
  "foundry.documents.Level",
];

/** Taken to be Foundry's, though this release of the types lacks them. A module should allow for their absence. */
const UNCONFIRMED = [
  "canvas.controls.pings",
  "canvas.hud.align",
  "canvas.hud.token.bind",
  "canvas.masks.depth",
  "foundry.audio.Sound#playAtPosition",
  "foundry.canvas.animation.CanvasAnimation.terminateAll",
  "foundry.data.fields.ArrayField#max",
  "foundry.data.fields.ArrayField#min",
  "game.settings.sheet.window.content",
  "ui.controls.control",
  "ui.controls.controls",
];

const own = (owner: string, members: string) => members.split(" ").map((member) => owner + member);

/** How the sandbox's parts talk to each other. A module that used one of these would fail in Foundry. */
const INTERNAL = [
  ...own("canvas.", "hidden.camera refreshEnvironment settled show track"),
  ...own("canvas.hud.token.document.", "onViewedLevel"),
  ...own("canvas.hud.token.object.", "_refresh _updateTarget refreshVisibility showDestination"),
  ...own("canvas.tokens.", "documentName match remove"),
  ...own("canvas.visibility.", "fog invalidate refreshIfStale"),
  ...own("foundry.canvas.geometry.edges.Edge#", "blocks"),
  ...own("foundry.canvas.placeables.MeasuredTemplate#", "_refresh"),
  ...own("foundry.canvas.placeables.PlaceableObject#", "_refresh"),
  ...own("foundry.canvas.placeables.Region#", "_refresh"),
  ...own("foundry.canvas.placeables.Tile#", "_refresh refreshVisibility"),
  ...own("foundry.canvas.placeables.Wall#", "_refresh refreshVisibility showsDoor toggleDoor"),
  ...own("foundry.data.regionBehaviors.RegionBehaviorType#behavior.", "handleEvent sheet._renderHTML sheet.behavior"),
  ...own("foundry.data.regionBehaviors.RegionBehaviorType#region.", "announce onViewedLevel writeBehaviors"),
  ...own("game.", "createCollections settings.announce user.announce worldSettings"),
];

export const NOT_IN_V13_TYPES = [...V14_ONLY, ...UNCONFIRMED, ...INTERNAL];
