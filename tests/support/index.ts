export { launchChromium } from "./chromium";
export { Client, closeAll, openClient, type ClientOptions } from "./client";
export { Pixels, solidTexture, type PixelTest, type Rect, type Rgb } from "./pixels";
export { buildModule, serveFile, startSandbox } from "./server";
export * from "./video";
