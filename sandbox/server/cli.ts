import open from "open";
import { startSandbox, type Sandbox } from "./server";

const DEFAULT_PORT = 30001;
const { PORT, BROWSER, MODULE_DIR } = process.env;

async function start(): Promise<Sandbox> {
  const moduleDir = MODULE_DIR || undefined;
  if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) < 65536)) throw new Error(`PORT takes a number up to 65535, not "${PORT}".`);
  try {
    return await startSandbox({ moduleDir, port: PORT ? Number(PORT) : DEFAULT_PORT });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (PORT) throw new Error(`Port ${PORT} is in use. Choose another PORT, or leave it out.`, { cause: error });
    return startSandbox({ moduleDir });
  }
}

try {
  const { url } = await start();
  console.log(`The VFX Toolkit sandbox is at ${url}/`);
  // Where no browser opens, the printed address is enough.
  if (BROWSER !== "none") await open(url).catch(() => undefined);
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
