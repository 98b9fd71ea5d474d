import { DEMO_WORLD } from "../common/protocol";

const query = new URLSearchParams(location.search);
const isOn = (name: string) => ["1", "true"].includes(query.get(name) ?? "");

const manualClock = query.get("clock") === "manual";
const ui = query.get("ui") !== "0";

/** What the page's address asks for. */
export const options = {
  user: query.get("user") ?? "gm",
  world: query.get("world") ?? DEMO_WORLD,
  version: Number(query.get("version") ?? 13),
  system: query.get("system") || "generic",
  modules: query.get("modules")?.split(",").filter(Boolean) ?? [],
  photosensitive: isOn("photosensitive"),
  manualClock,
  ui,
  /** Door icons, token borders and template outlines, which would get in the way of a test that reads pixels. */
  markers: ui && !manualClock,
  noCanvas: isOn("noCanvas"),
  performanceMode: Number(query.get("performance") ?? 3),
  theme: query.get("theme") === "light" ? "light" : "dark",
};

export const isV14 = options.version === 14;

const warned = new Set<string>();

export function warnDeprecated(message: string): void {
  if (!warned.has(message)) console.warn(`${message} Deprecated since Version 14.`);
  warned.add(message);
}
