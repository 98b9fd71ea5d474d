import { expect, test, vi } from "vitest";
import { isAllowedFile } from "../../src/table/origins";

const PAGE = "http://table.test:30000/prefix/game";
const ALLOWED = "https://cdn.test/assets/; bucket.test";

test.each([
  "worlds/a/spark.png",
  "/modules/x/sheet.json#frame",
  "../up.png",
  "100% fire.png",
  "#sceneTexture",
  "vfx:glow",
  "data:image/png;base64,AAAA",
  "http://table.test:30000/a.png",
  "HTTPS://CDN.TEST:443/other/a.png",
  "https://bucket.test/a.ogg",
])("allows %j", (src) => expect(isAllowedFile(src, ALLOWED, PAGE)).toBe(true));

test.each([
  "https://other.test/a.png",
  "//other.test/a.png",
  "\\\\other.test\\a.png",
  "/\\other.test/a.png",
  "/\t/other.test/a.png",
  "\u0001 //other.test/a.png",
  "ht\ntps://other.test/a.png",
  "HTTP://OTHER.TEST/a.png",
  "http:other.test/a.png",
  "http:/other.test/a.png",
  "http://table.test:30000@other.test/a.png",
  "http://table.test:30001/a.png",
  "https://table.test:30000/a.png",
  "http://cdn.test/a.png",
  "https://cdn.test.other.test/a.png",
  "data:application/json,{}",
  "data:image/png,{}.json",
  "file:///a.png",
  "javascript:0",
  "http://[",
])("refuses %j", (src) => expect(isAllowedFile(src, ALLOWED, PAGE)).toBe(false));

test("a listed word that is no origin allows nothing", () => {
  expect(isAllowedFile("file:///a.png", "file:// null * ://", PAGE)).toBe(false);
});

test("on The Forge its asset host is allowed, and only there", () => {
  const asset = "https://assets.forge-vtt.com/0123/spark.png";
  const pages = ["https://table.forge-vtt.com/game", "https://not-forge-vtt.com/game", PAGE];
  expect(pages.map((page) => isAllowedFile(asset, "", page))).toEqual([true, false, false]);
  vi.stubGlobal("ForgeVTT", { usingTheForge: true });
  expect([asset, "https://other.test/a.png"].map((src) => isAllowedFile(src, "", PAGE))).toEqual([true, false]);
  vi.unstubAllGlobals();
});
