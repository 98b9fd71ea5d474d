import type { Data } from "../../common/objects";
import type { Manifest, Modification, WorldSnapshot } from "../../common/protocol";
import type { DocumentName } from "../../common/schema";
import { configure } from "../core-vfx";
import { collectionOf, documentClassOf, receive } from "../documents/backend";
import { Hooks } from "../hooks";
import { isV14, options } from "../options";
import { loadPackages } from "../systems/packages";
import { receiveActivity } from "./activity";
import { registerCoreKeybindings } from "./keybindings";
import { registerCoreSettings } from "./settings";

/** Joins the world and calls the life-cycle hooks in Foundry's order. */
export async function start(): Promise<void> {
  if (![13, 14].includes(options.version)) throw new Error("The version in the address must be 13 or 14.");
  const catchUp = holdUpdates();
  const world = await new Promise<WorldSnapshot>((resolve, reject) => {
    game.socket.once("world", resolve).once("connect_error", reject).connect();
  });
  game.modules.set(world.manifest.id, { ...world.manifest, active: true });
  await game.time.sync();
  loadPackages();
  await globalThis.sandboxBeforeModule?.();
  await loadModule(world.manifest);

  Hooks.callAll("init");
  registerCoreSettings();
  registerCoreKeybindings();
  game.keybindings.initialize();
  await game.i18n.initialize(world.manifest);
  Hooks.callAll("i18nInit");
  loadDocuments(world);
  catchUp();
  Hooks.callAll("setup");
  if (isV14) configure();
  await Promise.all([ui.controls.render(), ui.hotbar.render()]);
  if (!game.settings.get("core", "noCanvas")) {
    canvas.initialize();
    await canvas.show(game.scenes.active ?? null);
  }
  game.ready = true;
  Hooks.callAll("ready");
}

/** What others do while this client loads waits for its documents. Module messages do not wait: a late joiner misses them. */
function holdUpdates(): () => void {
  let held: (() => void)[] | undefined = [];
  const whenLoaded = (apply: () => void) => (held ? held.push(apply) : apply());
  game.socket.on("modifyDocument", (results: Modification[], userId: string) => {
    for (const result of results) whenLoaded(() => receive(result, userId));
  });
  game.socket.on("userActivity", (userId: string, activity: Data) => whenLoaded(() => receiveActivity(userId, activity)));
  return () => {
    for (const apply of held!) apply();
    held = undefined;
  };
}

async function loadModule({ id, esmodules = [], styles = [] }: Manifest): Promise<void> {
  const sheets = styles.map((style) => {
    const { src, layer = "modules" } = typeof style === "string" ? { src: style } : style;
    return addToHead("style", { textContent: `@import "modules/${id}/${src}"${layer ? ` layer(${layer})` : ""};` }, src);
  });
  const scripts = esmodules.map((src) => addToHead("script", { type: "module", async: false, src: `modules/${id}/${src}` }, src));
  await Promise.all([...sheets, ...scripts]);
}

function addToHead(tag: "style" | "script", properties: object, path: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`The module's ${path} did not load. In a checkout, run "npm run build".`));
    document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror }));
  });
}

function loadDocuments({ documents, activeUsers }: WorldSnapshot): void {
  game.createCollections();
  for (const type of ["Setting", "Actor", "Item", "User", "Macro", "Scene", "ChatMessage"] satisfies DocumentName[])
    for (const source of documents[type] ?? []) collectionOf(type).set(source._id, new (documentClassOf(type))(source));
  for (const [id, { sceneId = null }] of Object.entries(activeUsers))
    Object.assign(game.users.get(id) ?? {}, { active: true, viewedScene: sceneId });
}
