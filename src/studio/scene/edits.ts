import type { References } from "../../effects";
import { aboutReferences } from "../../effects/references/blame";
import { findRegion } from "../../host/areas";
import { ask } from "../../host/dialogs";
import { viewedLevelId } from "../../host/levels";
import { isGM } from "../../host/module";
import { notify } from "../../host/notify";
import { toDocument } from "../../host/placeables";
import { serverTime } from "../../host/socket";
import { shapesOf } from "../../host/templates";
import { currentUser } from "../../host/users";
import type { Point } from "../../math/geometry";
import { randomSeed } from "../../math/random";
import { play, stop } from "../../table";
import { newId, STORED_VERSION, type Stored } from "../../table/messages";
import { REGION_REFERENCES, takesRegions } from "../../table/regions";
import { resolve } from "../../table/showing";
import { open, type Lasting } from "../../table/storage";
import { movedTo } from "../../table/travel";
import { mayStop } from "../../table/trust";
import { t } from "../words";
import { store, undoable, type State } from "./history";
import { labelOf, lastingEntries, regionsOf, spotsOfEntry } from "./placed";
import { pointOf, shifted, withSpots, type Content, type Spot } from "./spots";

/** Where a spot goes, as it is to be written. Undefined leaves it. */
export type Mover = (spot: Spot, index: number, id: string) => unknown;

/** An effect as it was when it was copied, with where its spots were then. */
export interface Copy {
  lasting: Lasting;
  points: Point[];
}

/** As it is stored, where the entry has it unpacked. */
export function contentOf({ entry, stored }: Lasting): Content {
  return movedTo(entry.sceneId, JSON.parse(stored.content) as Content);
}

/** Throws for what could not play, such as a token's copy that was dragged off its token. */
function checked(sceneId: string, id: string, stored: Stored): Lasting {
  const lasting = open(sceneId, id, stored);
  try {
    resolve(lasting.entry, true);
  } catch (error) {
    throw aboutReferences(error, labelOf(lasting.entry));
  }
  return lasting;
}

/** For a GM: stores other content or settings under the same ids. */
export function rewrite(ids: string[], change: (lasting: Lasting) => Partial<Stored> | undefined, gesture?: string) {
  const changed = (lasting: Lasting) => {
    const [{ sceneId, id }, changes] = [lasting.entry, change(lasting)];
    return changes ? [[id, checked(sceneId, id, { ...lasting.stored, ...changes })] as const] : [];
  };
  return undoable(ids, (effects, sceneId) => store(sceneId, new Map(effects.flatMap(changed))), gesture);
}

export function movesOf(entry: Lasting["entry"], mover: Mover): [Spot, unknown][] {
  return spotsOfEntry(entry)
    .map((spot, index): [Spot, unknown] => [spot, mover(spot, index, entry.id)])
    .filter(([, value]) => value !== undefined);
}

export function move(ids: string[], mover: Mover, gesture?: string) {
  const moved = (lasting: Lasting) => {
    const moves = movesOf(lasting.entry, mover);
    if (!moves.length) return undefined;
    // Its token may have taken it to another level since it was stored.
    const level = lasting.stored.level && moves.some(([{ document }]) => document) && viewedLevelId();
    return { content: JSON.stringify(withSpots(contentOf(lasting), moves)), ...(level && { level }) };
  };
  return rewrite(ids, moved, gesture);
}

export function add(name: string, references: References): Promise<string[]> {
  return undoable([], async () => [(await play(name, references, { persist: true })).id]);
}

/** Also for what is not lasting, which cannot be brought back. */
export async function remove(ids: string[]): Promise<void> {
  await undoable(ids, async (effects, sceneId) => {
    // One write, where `stop` would also send a message for each.
    const written: State = new Map(isGM() ? effects.map(({ entry }) => [entry.id, null]) : []);
    await Promise.all([store(sceneId, written), ...ids.filter((id) => !written.has(id)).map((id) => stop(id))]);
  });
}

/** Removes the scene's lasting effects, after a question. A player's are their own. */
export async function clearLasting(): Promise<void> {
  const ids = lastingEntries().flatMap((entry) => (mayStop(currentUser(), entry) ? entry.id : []));
  if (!ids.length) return notify("info", t("Scene.NoneToClear"));
  const answers = { cancel: t("Ask.Cancel"), remove: t("Scene.DoClear") };
  if ((await ask(t("Scene.Clear"), t("Scene.AskClear", { count: ids.length }), answers)) !== "remove") return;
  await remove(ids);
}

export function copyOf(lasting: Lasting): Copy {
  return { lasting, points: spotsOfEntry(lasting.entry).map(({ value }) => pointOf(value) ?? { x: 0, y: 0 }) };
}

/** For a GM: new effects, `by` away from the copied ones. What was on a token goes on the one that `tokenAt` names. */
export function paste(copies: Copy[], by: Point, tokenAt: (point: Point) => string | undefined): Promise<string[]> {
  return undoable([], async (_none, sceneId) => {
    const pasted = copies.map(({ lasting, points }) => {
      const { entry, stored } = lasting;
      const moves = movesOf(entry, ({ value, document }, index) => {
        if (!document) return shifted(value, by);
        const point = shifted(points[index], by) as Point;
        if (document.documentName === "Token") return tokenAt(point) ?? point;
        return shapeCopy(value, by) ?? point;
      });
      const content = withSpots(contentOf(lasting), moves);
      // Another scene has other Regions.
      for (const side of REGION_REFERENCES.filter((side) => takesRegions(entry.effect, side))) {
        const known = regionsOf(entry, side).filter(findRegion);
        content.references = { ...content.references, [side]: known.length ? known : undefined };
      }
      const { until: _until, ...settings } = stored;
      const level = stored.level && viewedLevelId();
      const own = { userId: currentUser().id, seed: randomSeed(), startedAt: serverTime(), level };
      return checked(sceneId, newId(), { ...settings, ...own, version: STORED_VERSION, content: JSON.stringify(content) });
    });
    await store(sceneId, new Map(pasted.map((lasting) => [lasting.entry.id, lasting])));
    return pasted.map(({ entry }) => entry.id);
  });
}

/** What fills a Region or a template is pasted as that shape. */
function shapeCopy(value: unknown, by: Point): unknown {
  const shapes = shapesOf(toDocument(value));
  return shapes && shifted(shapes, by);
}
