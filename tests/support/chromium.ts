import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

function installedBrowsers(): string[] {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  return [
    ...PATH.split(delimiter).flatMap((folder) => commands.map((command) => join(folder, command))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, LOCALAPPDATA].flatMap((folder) => (folder ? join(folder, "Google/Chrome/Application/chrome.exe") : [])),
    chromium.executablePath(),
  ].filter((path) => existsSync(path));
}

async function findChromium(): Promise<string> {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names ${CHROME_PATH}, which does not exist.`);
  const installed = CHROME_PATH || installedBrowsers()[0];
  if (installed) return installed;
  if (process.platform !== "linux") throw new Error("No Chrome or Chromium was found. Install one, or set CHROME_PATH.");
  return (await import("@sparticuz/chromium")).default.executablePath();
}

/** Headless Chromium with WebGL2 in software. `args` are further flags. */
export async function launchChromium({ args = [] }: { args?: string[] } = {}): Promise<Browser> {
  return chromium.launch({ executablePath: await findChromium(), args: [...FLAGS, ...args], timeout: 120_000 });
}
