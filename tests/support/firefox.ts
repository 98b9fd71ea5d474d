import { spawn } from "node:child_process";
import { once } from "node:events";
import { launch, type Browser } from "puppeteer-core";
import { findBrowser, inProgramFiles, onPath } from "./browsers";

const INSTALL = "On Debian: sudo apt-get install firefox-esr libgl1-mesa-dri xvfb xauth";

const executablePath = findBrowser("FIREFOX_PATH", [
  ...onPath("firefox-esr", "firefox"),
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  ...inProgramFiles("Mozilla Firefox/firefox.exe"),
]);
const [xvfb] = onPath("Xvfb");

/** Why Firefox cannot be tested on this machine, if it cannot. On Linux it has WebGL only with a display. */
export function whyNoFirefox(): string | undefined {
  if (!executablePath) return `Firefox was not found. Install it, or set FIREFOX_PATH. ${INSTALL}`;
  if (process.platform === "linux" && !xvfb && !process.env.DISPLAY) return `Firefox has no display to draw on. ${INSTALL}`;
  return undefined;
}

async function startDisplay() {
  const server = spawn(xvfb, ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "800x600x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await Promise.race([once(server.stdout, "data"), once(server, "exit").then(() => [])]);
  if (!number) throw new Error(`${xvfb} did not start.`);
  return { name: `:${String(number).trim()}`, stop: () => server.kill() };
}

/** Runs `use` with a Firefox that draws on a display of its own, where there is Xvfb. */
export async function withFirefox<Result>(use: (browser: Browser) => Promise<Result>): Promise<Result> {
  const display = xvfb ? await startDisplay() : undefined;
  let browser: Browser | undefined;
  try {
    browser = await launch({
      browser: "firefox",
      executablePath,
      headless: !display,
      env: { ...process.env, ...(display && { DISPLAY: display.name, MOZ_ENABLE_WAYLAND: "0" }) },
      extraPrefsFirefox: { "webgl.force-enabled": true },
      timeout: 120_000,
    });
    return await use(browser);
  } finally {
    await browser?.close();
    display?.stop();
  }
}
