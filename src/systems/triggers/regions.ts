import { isEndless, type EffectData, type References } from "../../effects";
import { decideLevel } from "../../effects/decide-level";
import { findRegion, polygonsOfTree, toPolygonTree } from "../../host/areas";
import { EVERY_LEVEL } from "../../host/levels";
import { canSee, centerOf, elevationOf, isOnViewedScene, type PlaceableDocument } from "../../host/placeables";
import { activeBehaviors, tokenNamed, type Behavior, type Crossing } from "../../host/region-behavior";
import { readySceneId } from "../../host/scenes";
import { text } from "../../host/text";
import { activeGMId, currentUser } from "../../host/users";
import { findEffect } from "../../library";
import { mix, type Point } from "../../math/geometry";
import { startTicking, stopTicking } from "../../runtime/clock";
import { play } from "../../table";
import { noteError } from "../../table/diagnose";
import { takesRegions } from "../../table/regions";
import { keepPlaying } from "../../table/scenery";
import { dataOf, madeLasting } from "../../table/source";
import { lookOf, tellGM } from "./settings";

// Every client has the behaviours and hears their events, so each plays for itself. Nothing is sent or stored, and no GM is needed.

/** A shot from the Region's far corner starts this share of its way inside, clear of the walls there. */
const INSET = 0.05;
/** How long an endless effect goes on after a crossing. */
const PASSING_MS = 3000;

/** By the behaviour's UUID. `key` holds all that the effect was made from. */
const fillings = new Map<string, { key: string; end(): void }>();

function sourceOf({ region }: Behavior): string {
  return text("Behavior.Source", { name: region.name });
}

/** Weather and filters keep inside the Region, a form fills it, and anything else plays in its middle. */
function within({ region }: Behavior, data: EffectData): References {
  return takesRegions(data, "inside") ? { inside: [region.id] } : { area: region, target: region };
}

function fill(behavior: Behavior, returning: boolean): () => void {
  const { system, uuid, region } = behavior;
  const fail = (error: unknown) => tellGM(sourceOf(behavior), error);
  try {
    const data = dataOf(system.effect);
    const references = { ...lookOf(system, data), origin: region, ...within(behavior, data) };
    const level = takesRegions(data, "inside") ? EVERY_LEVEL : decideLevel(data, references);
    const effect = madeLasting(data, references);
    return keepPlaying({ name: system.effect, effect, references, seed: uuid, level }, { returning, onError: fail });
  } catch (error) {
    noteError({ name: system.effect }, error);
    fail(error);
    return () => undefined;
  }
}

/** Makes what plays match the behaviours of the viewed scene. */
export function fillRegions(returning: boolean): void {
  const wanted = readySceneId() ? activeBehaviors().filter(({ system }) => system.trigger === "always") : [];
  const keyOf = ({ system: { effect, color, scale, intensity }, region }: Behavior) =>
    JSON.stringify([
      findEffect(effect) ?? effect,
      color?.valueOf(),
      scale,
      intensity,
      [...(region.levels ?? [])],
      centerOf(region),
    ]);
  const keys = new Map(wanted.map((behavior) => [behavior.uuid, keyOf(behavior)]));
  for (const [uuid, filling] of fillings) if (filling.key !== keys.get(uuid) && fillings.delete(uuid)) filling.end();
  for (const behavior of wanted)
    if (!fillings.has(behavior.uuid))
      fillings.set(behavior.uuid, { key: keys.get(behavior.uuid) ?? "", end: fill(behavior, returning) });
}

export function emptyRegions(): void {
  for (const filling of fillings.values()) filling.end();
  fillings.clear();
  for (const wait of waits.values()) stopTicking(wait);
  waits.clear();
}

/** Crossings that a token's picture has yet to make. */
const waits = new Map<string, { tick(): void; arrive(): void }>();

/** A move counts, and it shows when the picture crosses the edge, or else when the token has come to rest. */
export function noteCrossing(behavior: Behavior, crossing: Crossing, token: PlaceableDocument): void {
  const way = crossing.endsWith("In") ? "enter" : "exit";
  const key = `${behavior.uuid} ${token.id} ${way}`;
  const { trigger, once } = behavior.system;
  if (crossing.includes("Animate")) return waits.get(key)?.arrive();
  if (trigger !== way && trigger !== "both") return;
  if (once && activeGMId() === currentUser().id)
    behavior.update({ disabled: true }).catch((error) => tellGM(sourceOf(behavior), error));
  if (!readySceneId() || !isOnViewedScene(token) || waits.has(key)) return;
  const { x, y } = { ...token, ...token._source };
  const wait = {
    tick() {
      const { x: restX = token.x, y: restY = token.y } = (token._source ?? {}) as Partial<Point>;
      if ((token.x === restX && token.y === restY) || !centerOf(token)) wait.arrive();
    },
    arrive() {
      stopTicking(wait);
      waits.delete(key);
      spring(behavior, token, `${key} ${x} ${y}`).catch((error) => tellGM(sourceOf(behavior), error));
    },
  };
  waits.set(key, wait);
  startTicking(wait);
}

async function spring(behavior: Behavior, token: PlaceableDocument, seed: string): Promise<void> {
  const { system, region } = behavior;
  const center = centerOf(token);
  // Even an effect that does not mark the token would tell that something is there.
  if (!center || !canSee(token)) return;
  const data = dataOf(system.effect);
  const isAtToken = system.at === "token" && !takesRegions(data, "inside");
  const origin = { ...originOf(behavior, (!isAtToken && centerOf(region)) || center), elevation: elevationOf(token) };
  const references = { ...lookOf(system, data), origin, ...(isAtToken ? { target: token } : within(behavior, data)) };
  const handle = await play(system.effect, references, { local: true, seed: seed.slice(-200) });
  if (!isEndless(data, references)) return;
  let left = PASSING_MS;
  const timer = { tick: (deltaMS: number) => void ((left -= deltaMS) <= 0 && handle.stop()) };
  startTicking(timer);
  void handle.finished.then(() => stopTicking(timer));
}

/** Only its point, so that a hidden token can stand for a hole in the wall. */
function originOf({ system: { origin }, region }: Behavior, target: Point): Point {
  if (origin) {
    const named = findRegion(origin) ?? tokenNamed(origin);
    const center = named && centerOf(named);
    if (!center) throw new Error(text("Behavior.NoOrigin", { name: origin }));
    return { x: center.x, y: center.y };
  }
  const tree = toPolygonTree(region);
  const away = ({ x, y }: Point) => Math.hypot(x - target.x, y - target.y);
  const far = (tree ? polygonsOfTree(tree).flat(2) : []).reduce(
    (best, corner) => (away(corner) > away(best) ? corner : best),
    target,
  );
  return { x: mix(far.x, target.x, INSET), y: mix(far.y, target.y, INSET) };
}
