import * as objects from "../common/objects";
import { ApplicationV2, instances } from "./applications/application";
import { DialogV2 } from "./applications/dialog";
import { FilePicker } from "./applications/file-picker";
import { FormDataExtended } from "./applications/form-data";
import { HandlebarsApplicationMixin } from "./applications/handlebars-mixin";
import { TokenHUD } from "./applications/hud";
import { SettingsConfig } from "./applications/settings-config";
import { getTemplate, loadTemplates, renderTemplate } from "./applications/templates";
import { AudioHelper } from "./audio/helper";
import { Sound } from "./audio/sound";
import { AudioTimeout } from "./audio/timeout";
import { CanvasAnimation } from "./canvas/animation";
import { Canvas } from "./canvas/board";
import { WeatherOcclusionMaskFilter } from "./canvas/masks";
import { MeasuredTemplate, Region, Wall } from "./canvas/objects";
import { PulsePing } from "./canvas/pings";
import { PlaceableObject } from "./canvas/placeable";
import { PrimaryCanvasGroup } from "./canvas/primary";
import { PrimaryCanvasContainer, PrimarySpriteMesh } from "./canvas/primary-objects";
import { BaseSamplerShader, SpriteMesh } from "./canvas/sprite-mesh";
import { getTexture, loadTexture, TextureLoader } from "./canvas/textures";
import { Tile } from "./canvas/tile";
import { Token } from "./canvas/token";
import { Collection } from "./collection";
import { CONST } from "./constants";
import { configure, VFXComponent } from "./core-vfx";
import { fields, validation } from "./data";
import { DataModel } from "./data/model";
import { RegionBehaviorType } from "./data/region-behavior-type";
import { documentClasses, fromUuid, fromUuidSync } from "./documents/classes";
import { Document } from "./documents/document";
import { ForcedDeletion, ForcedReplacement } from "./documents/operators";
import { CanvasEdges, Edge } from "./geometry/edges";
import { BaseGrid, GridlessGrid, HexagonalGrid, SquareGrid } from "./geometry/grid";
import { Ray } from "./geometry/shapes";
import { ClockwiseSweepPolygon } from "./geometry/source-polygon";
import { Hooks } from "./hooks";
import { isV14 } from "./options";
import * as utils from "./utils";

const { mapValues: _mapValues, isPlainObject: _isPlainObject, ...objectUtils } = objects;
const { Color, debounce, escapeHTML, getRoute, isNewerVersion, readTextFromFile, saveDataToFile } = utils;
const { Scene, Actor, Macro, User, Setting, Level, ...placed } = documentClasses;

const worldDocuments = { Scene, Actor, Macro, User, Setting };
const placedDocuments = Object.fromEntries(Object.entries(placed).map(([name, type]) => [`${name}Document`, type]));

/** Foundry's namespaces are ES modules, so assigning into them throws. */
function freeze<Tree extends object>(tree: Tree): Tree {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(tree))) if (objects.isPlainObject(value)) freeze(value);
  return Object.freeze(tree);
}

export const foundry = freeze({
  CONST,
  abstract: { DataModel, Document },
  applications: {
    instances,
    api: { ApplicationV2, DialogV2, HandlebarsApplicationMixin },
    apps: { FilePicker },
    handlebars: { getTemplate, loadTemplates, renderTemplate },
    hud: { TokenHUD },
    settings: { SettingsConfig },
    ux: { FormDataExtended },
  },
  audio: { AudioHelper, AudioTimeout, Sound },
  canvas: {
    Canvas,
    TextureLoader,
    getTexture,
    loadTexture,
    animation: { CanvasAnimation },
    containers: { SpriteMesh },
    geometry: { ClockwiseSweepPolygon, Ray, edges: { CanvasEdges, Edge } },
    interaction: { PulsePing },
    primary: { PrimaryCanvasContainer, PrimarySpriteMesh },
    rendering: { filters: { WeatherOcclusionMaskFilter }, shaders: { BaseSamplerShader } },
    groups: { PrimaryCanvasGroup },
    placeables: { MeasuredTemplate, PlaceableObject, Region, Tile, Token, Wall },
    ...(isV14 && { vfx: { VFXComponent, configure } }),
  },
  data: {
    fields,
    validation,
    regionBehaviors: { RegionBehaviorType },
    ...(isV14 && { operators: { ForcedDeletion, ForcedReplacement } }),
  },
  documents: { ...worldDocuments, ...placedDocuments, ...(isV14 && { Level }) },
  grid: { BaseGrid, GridlessGrid, HexagonalGrid, SquareGrid },
  helpers: { Hooks },
  utils: {
    ...objectUtils,
    ...{ Collection, Color, debounce, escapeHTML, fromUuid, fromUuidSync, getRoute, isNewerVersion },
    ...{ readTextFromFile, saveDataToFile },
  },
});

export const globals = {
  ...{ foundry, CONST, Hooks, Color, Collection, fromUuid, fromUuidSync },
  ...worldDocuments,
  ...placedDocuments,
  ...(isV14 && { _del: new ForcedDeletion(), _replace: ForcedReplacement.create }),
};
