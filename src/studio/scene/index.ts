// What dresses a scene. It is a script of its own, fetched on first use.
export { clearLasting } from "./edits";
export { extendHud } from "./hud";
export { useTool } from "./tool";
export { showWeather } from "./weather";
