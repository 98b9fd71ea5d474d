import { deepClone, mergeObject, randomID, type Data } from "./objects";

export interface Source extends Data {
  _id: string;
}

interface DocumentType {
  /** Its collection's name: on `game`, or on a scene. */
  collection: string;
  embedded?: boolean;
  /** Whether an actor can hold it. */
  owned?: boolean;
  /** Every field but `_id` and `flags`. Other keys are dropped, as Foundry's cleaning drops them. */
  defaults: Data;
}

export const DEFAULT_LEVEL_ID = "defaultLevel0000";

const placed = { x: 0, y: 0, elevation: 0, sort: 0, hidden: false };
const sprite = { ...placed, rotation: 0, alpha: 1, locked: false };
const texture = (src: string | null) => ({ src, scaleX: 1, scaleY: 1, anchorX: 0.5, anchorY: 0.5, tint: "#ffffff" });
const embedded = (collection: string, defaults: Data) => ({ collection, embedded: true, defaults });

const types = {
  User: {
    collection: "users",
    defaults: { name: "User", role: 1, color: "#ffffff", character: null, hotbar: {}, permissions: {} },
  },
  Setting: { collection: "worldSettings", defaults: { key: "", value: "null", user: null } },
  Actor: { collection: "actors", defaults: { name: "Actor", type: "base", img: null, system: {}, ownership: { default: 0 } } },
  Item: {
    collection: "items",
    owned: true,
    defaults: { name: "Item", type: "base", img: null, system: {}, ownership: { default: 0 } },
  },
  ActiveEffect: { collection: "effects", owned: true, defaults: { name: "Effect", disabled: false, origin: null, statuses: [] } },
  ChatMessage: {
    collection: "messages",
    defaults: { type: "base", author: null, content: "", speaker: {}, whisper: [], blind: false, rolls: [], system: {} },
  },
  Macro: {
    collection: "macros",
    defaults: {
      name: "Macro",
      type: "chat",
      author: null,
      img: "icons/svg/dice-target.svg",
      scope: "global",
      command: "",
      folder: null,
      ownership: { default: 0 },
    },
  },
  Scene: {
    collection: "scenes",
    defaults: {
      name: "Scene",
      active: false,
      navigation: true,
      width: 4000,
      height: 3000,
      padding: 0.25,
      backgroundColor: "#999999",
      background: { src: null },
      initial: { x: null, y: null, scale: null },
      grid: { type: 1, size: 100, distance: 5, units: "ft", color: "#000000", alpha: 0 },
      tokenVision: true,
      weather: "",
      environment: { darknessLevel: 0, globalLight: { enabled: false } },
      ownership: { default: 0 },
    },
  },
  Level: embedded("levels", {
    name: "Level",
    elevation: { bottom: 0, top: 20 },
    background: { src: null },
    visibility: { levels: [] },
    sort: 0,
  }),
  Token: embedded("tokens", {
    ...sprite,
    name: "Token",
    actorId: null,
    width: 1,
    height: 1,
    lockRotation: false,
    disposition: -1,
    texture: texture("icons/svg/mystery-man.svg"),
    sight: { enabled: false, range: 0, angle: 360 },
    level: DEFAULT_LEVEL_ID,
  }),
  Tile: embedded("tiles", {
    ...sprite,
    width: 100,
    height: 100,
    texture: texture(null),
    restrictions: { light: false, weather: false },
    occlusion: { mode: 0, modes: [], alpha: 0 },
    levels: [],
  }),
  Wall: embedded("walls", {
    c: [],
    move: 20,
    sight: 20,
    light: 20,
    sound: 20,
    dir: 0,
    door: 0,
    ds: 0,
    threshold: { light: null, sight: null, sound: null, attenuation: false },
    levels: [],
  }),
  Region: embedded("regions", {
    name: "Region",
    color: "#3c8fd9",
    shapes: [],
    behaviors: [],
    elevation: { bottom: null, top: null },
    visibility: 0,
    ownership: { default: 0 },
    locked: false,
    levels: [],
  }),
  MeasuredTemplate: embedded("templates", {
    ...placed,
    author: null,
    t: "circle",
    distance: 0,
    direction: 0,
    angle: 0,
    width: 0,
    borderColor: "#000000",
    fillColor: "#ff6400",
  }),
} satisfies Record<string, DocumentType>;

export type DocumentName = keyof typeof types;
export const DOCUMENT_TYPES: Record<DocumentName, DocumentType> = types;

const names = Object.keys(types) as DocumentName[];
export const EMBEDDED_NAMES = names.filter((name) => DOCUMENT_TYPES[name].embedded);
export const WORLD_NAMES = names.filter((name) => !DOCUMENT_TYPES[name].embedded && name !== "ActiveEffect");
export const OWNED_NAMES = names.filter((name) => DOCUMENT_TYPES[name].owned);

export function keepKnownFields(name: DocumentName, data: Data): Data {
  const isKnown = (key: string) => key === "flags" || Object.hasOwn(DOCUMENT_TYPES[name].defaults, key);
  return Object.fromEntries(Object.entries(data).filter(([key]) => isKnown(key.replace(/^==/, ""))));
}

/** Complete data for a new document, those embedded in it included. */
export function createSource(name: DocumentName, data: Data): Source {
  const source: Source = { ...deepClone(DOCUMENT_TYPES[name].defaults), _id: String(data._id ?? randomID()), flags: {} };
  applyChanges(name, source, data);
  if (name !== "Scene" && name !== "Actor") return source;
  const given: Data = { ...data };
  if (!(given.levels as Data[] | undefined)?.length) given.levels = [{ _id: DEFAULT_LEVEL_ID }];
  for (const child of name === "Actor" ? OWNED_NAMES : EMBEDDED_NAMES) {
    const { collection } = DOCUMENT_TYPES[child];
    source[collection] = ((given[collection] ?? []) as Data[]).map((entry) => createSource(child, entry));
  }
  return source;
}

export function applyChanges(name: DocumentName, source: Source, changes: Data): void {
  mergeObject(source, keepKnownFields(name, changes), { performDeletions: true });
  const fail = (problem: string) => {
    throw new Error(`${name} validation errors: ${problem}`);
  };
  for (const [key, initial] of Object.entries(DOCUMENT_TYPES[name].defaults))
    if (typeof initial === "number" && !Number.isFinite(source[key])) fail(`${key} must be a finite number`);
  const { c } = source;
  if (name === "Wall" && !(Array.isArray(c) && c.length === 4 && c.every(Number.isFinite))) fail("c must be four numbers");
}
