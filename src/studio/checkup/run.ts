import { canvasRenderer } from "../../host/canvas";
import { checkFeatures } from "../../host/features";
import { logError } from "../../host/log";
import { TestScene } from "../../host/test-scene";
import { connectedPlayers, currentUser } from "../../host/users";
import { STORED_VERSION, type Stored } from "../../table/messages";
import { askToPreload } from "../../table/preloading";
import { rightsOf } from "../../table/trust";
import { t } from "../words";
import { band } from "./probes";
import { LASTING_ID, SCENE_CHECKS, type Findings } from "./scene-checks";

export type CheckName = "features" | "socket" | keyof typeof SCENE_CHECKS;

export interface CheckResult {
  name: CheckName;
  state: "passed" | "failed" | "skipped";
  /** What did not work. An error is named only by its class, since its message may hold a name or an address. */
  faults: string[];
}

/** Near the largest message that an effect may be. */
const LARGE_MESSAGE = 200_000;
const PADDING = 1000;

async function attempt(name: CheckName, check: () => Promise<Findings>): Promise<CheckResult> {
  const findings = await check().catch((error: unknown) => {
    logError(t(`Checkup.Checks.${name}`), error);
    return { [error instanceof Error ? error.name : "Error"]: false };
  });
  const faults = Object.entries(findings ?? {}).flatMap(([what, works]) => (works ? [] : [what]));
  return { name, state: !findings ? "skipped" : faults.length ? "failed" : "passed", faults };
}

function features(): Promise<Findings> {
  return Promise.resolve(Object.fromEntries(checkFeatures().map(({ name, ok }) => [name, ok])));
}

/** A request to preload nothing but padding, which costs the player no download. */
function echoFrom(userId: string, size: number): Promise<boolean> {
  return askToPreload(userId, Array<string>(size / PADDING).fill(" ".repeat(PADDING))).then(
    () => true,
    () => false,
  );
}

/** Both ends must be told who sent the message, or there is no reply. */
async function socket(): Promise<Findings> {
  const [player] = connectedPlayers();
  if (!player) return undefined;
  const sender = await echoFrom(player.id, 0);
  return { sender, ...(sender && { large: await echoFrom(player.id, LARGE_MESSAGE) }) };
}

/** An effect that shows nothing. It should be running as soon as its scene is drawn. */
function lastingEffect(): Stored {
  const content = JSON.stringify({ effect: { components: { probe: band({ alpha: 0 }) } }, references: {} });
  return { version: STORED_VERSION, name: "", users: null, seed: 1, ...rightsOf(currentUser()), content };
}

async function onTestScene(): Promise<CheckResult[]> {
  const names = Object.keys(SCENE_CHECKS) as (keyof typeof SCENE_CHECKS)[];
  const results: CheckResult[] = [];
  const visit = await attempt("features", async () => {
    if (!canvasRenderer()) return undefined;
    return TestScene.visit(t("Checkup.Scene"), { effects: { [LASTING_ID]: lastingEffect() } }, async (scene) => {
      for (const name of names) results.push(await attempt(name, () => SCENE_CHECKS[name](scene).finally(() => scene.clear())));
      return features();
    });
  });
  return [visit, ...names.map((name, index): CheckResult => results[index] ?? { name, state: "skipped", faults: [] })];
}

/** Tries each thing that the module assumes of Foundry, and leaves nothing behind. */
export async function runChecks(): Promise<CheckResult[]> {
  const [drawn, sent] = [await onTestScene(), await attempt("socket", socket)];
  return [...drawn, sent];
}
