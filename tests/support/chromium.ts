import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { chromium, type Browser } from "playwright-core";
import { findBrowser, inProgramFiles, onPath } from "./browsers";
import { CHECKOUT } from "./server";

const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

const MISSING = `The browser tests need Chrome or Chromium. None was found, and none could be installed. Do one of these:
  Debian:          sudo apt-get install chromium-headless-shell
  Fedora:          sudo dnf install chromium
  Any system:      npx playwright-core install --with-deps --no-shell chromium
  Already have it: set CHROME_PATH to its program`;

/** The headless shell comes first: it opens a page in a third of the time, as it builds no window around it. */
function findChromium(orShell = true): string | undefined {
  return findBrowser("CHROME_PATH", [
    ...(orShell ? onPath("chromium-headless-shell") : []),
    ...onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable"),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...inProgramFiles("Google/Chrome/Application/chrome.exe"),
    chromium.executablePath(),
  ]);
}

function run(command: string, ...args: string[]): string | undefined {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const { status, stdout } = spawnSync(command, args, { env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  return status === 0 ? stdout : undefined;
}

/** Only root may, and nobody is asked for a password. */
function installFromDebian(): void {
  if (process.getuid?.() !== 0 || !onPath("apt-get").length) return;
  console.log("Installing Debian's Chromium for the browser tests…");
  run("apt-get", "update", "-qq");
  // Ubuntu has no such package, only one that points to a snap.
  const name = ["chromium-headless-shell", "chromium"].find((candidate) => run("apt-cache", "show", candidate));
  if (name) run("apt-get", "install", "-y", "-qq", "--no-install-recommends", name);
}

function downloadWithPlaywright(): void {
  console.log("Downloading Playwright's Chromium for the browser tests…");
  run(process.execPath, join(CHECKOUT, "node_modules/playwright-core/cli.js"), "install", "--no-shell", "chromium");
}

/** The path of a Chrome or Chromium, which is installed first where there is none. */
export function provideChromium(): string {
  let path = findChromium();
  for (const install of [installFromDebian, downloadWithPlaywright]) {
    if (path) break;
    install();
    path = findChromium();
  }
  if (!path) throw new Error(MISSING);
  return path;
}

/** Headless Chromium with WebGL2 in software. `args` are further flags. `whole` prefers the browser that users have to its shell. */
export async function launchChromium({ args = [], whole = false }: { args?: string[]; whole?: boolean } = {}): Promise<Browser> {
  return chromium.launch({
    executablePath: (whole && findChromium(false)) || provideChromium(),
    args: [...FLAGS, ...args],
    timeout: 120_000,
  });
}
