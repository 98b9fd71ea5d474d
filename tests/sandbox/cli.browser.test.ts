import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openClient } from "../support";

function startCli(env) {
  const child = spawn(process.execPath, ["--import", "tsx", "sandbox/server/cli.ts"], {
    env: { ...process.env, BROWSER: "none", ...env },
  });
  onTestFinished(() => void child.kill());
  return child;
}

test("the command serves the module in MODULE_DIR as its manifest describes it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "module-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const languages = ["a.json", "b.json"].map((path) => ({ lang: "en", path }));
  const files = {
    "module.json": JSON.stringify({ id: "other", esmodules: ["main.js"], styles: ["main.css"], languages }),
    "main.js": 'window.heard = []; Hooks.on("init", () => game.socket.on("module.other", (data) => heard.push(data)));',
    "main.css": "body { margin: 7px }",
    "a.json": '{"A": {"One": "1"}}',
    "b.json": '{"A": {"Two": "{n}"}}',
    ".secret": "",
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const [printed] = await once(startCli({ MODULE_DIR: folder, PORT: "0" }).stdout, "data");
  const [url] = String(printed).match(/http:\/\/127\.0\.0\.1:\d+/);

  const gm = await openClient({ sandbox: { url }, noCanvas: true });
  await gm.evaluate(() => void game.socket.emit("module.other", "lost without the socket flag", { recipients: [game.user.id] }));
  await gm.sync();
  const found = await gm.evaluate(() => [
    heard,
    game.i18n.localize("A.One"),
    game.i18n.format("A.Two", { n: 2 }),
    getComputedStyle(document.body).margin,
  ]);
  expect(found).toEqual([[], "1", "2", "7px"]);

  const status = async (path, init?) => (await fetch(`${url}/${path}`, init)).status;
  expect(await Promise.all(["a.png", "nothing.png", "modules/other/.secret"].map((path) => status(path)))).toEqual([
    200, 404, 404,
  ]);
  expect(await status("a.png", { method: "PUT", headers: { origin: "null" } })).toBe(403);
});

test("the command names a bad PORT", async () => {
  const child = startCli({ PORT: "many" });
  const [[printed], [code]] = await Promise.all([once(child.stderr, "data"), once(child, "exit")]);
  expect([String(printed).trim(), code]).toEqual(['PORT takes a number up to 65535, not "many".', 1]);
});
