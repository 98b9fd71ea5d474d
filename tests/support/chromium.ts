import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium, type Browser, type LaunchOptions } from "playwright-core";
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

/** The package carries NSS and fonts, which a bare Linux lacks, but sets them up only on AWS Lambda. */
async function packagedChromium(): Promise<LaunchOptions> {
  const executablePath = await (await import("@sparticuz/chromium")).default.executablePath();
  const folder = join(CHECKOUT, ".cache/chromium");
  if (!existsSync(folder)) {
    const archive = readFileSync(join(CHECKOUT, "node_modules/@sparticuz/chromium/bin/al2023.tar.br"));
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-xf", "-", "-C", folder], { input: brotliDecompressSync(archive) });
  }
  const fonts = existsSync("/etc/fonts/fonts.conf") ? {} : { FONTCONFIG_PATH: join(tmpdir(), "fonts") };
  return { executablePath, env: { ...process.env, ...fonts, LD_LIBRARY_PATH: join(folder, "lib") } };
}

async function findChromium(): Promise<LaunchOptions> {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names ${CHROME_PATH}, which does not exist.`);
  const installed = CHROME_PATH || installedBrowsers()[0];
  if (installed) return { executablePath: installed };
  if (process.platform !== "linux") throw new Error("No Chrome or Chromium was found. Install one, or set CHROME_PATH.");
  return packagedChromium();
}

/** Headless Chromium with WebGL2 in software. `args` are further flags. */
export async function launchChromium({ args = [] }: { args?: string[] } = {}): Promise<Browser> {
  return chromium.launch({ ...(await findChromium()), args: [...FLAGS, ...args], timeout: 120_000 });
}
