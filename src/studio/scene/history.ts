import { viewedSceneId } from "../../host/canvas";
import { isGM } from "../../host/module";
import { play, stop } from "../../table";
import { showStored } from "../../table/lasting";
import { open, plannedOn, write, type Lasting } from "../../table/storage";

const MOST_STEPS = 100;

/** What some lasting effects are, by id. Null is one that does not exist. */
export type State = Map<string, Lasting | null>;

interface Step {
  before: State;
  after: State;
  /** Steps in a row with the same one count as one, like the moves of a slider. */
  gesture?: string;
}

const histories = new Map<string, { done: Step[]; undone: Step[] }>();
let lastTurn: Promise<unknown> = Promise.resolve();

function historyOf(sceneId = viewedSceneId() ?? "") {
  const history = histories.get(sceneId) ?? { done: [], undone: [] };
  histories.set(sceneId, history);
  return history;
}

/** Each change begins from what the last has left, however quickly the keys are pressed. */
function inTurn<Result>(work: (sceneId: string) => Promise<Result>): Promise<Result> {
  const sceneId = viewedSceneId() ?? "";
  const turn = lastTurn.then(() => work(sceneId));
  lastTurn = turn.catch(() => undefined);
  return turn;
}

function stateOf(sceneId: string, ids: Iterable<string>): State {
  const all = new Map(plannedOn(sceneId).map((lasting) => [lasting.entry.id, lasting]));
  return new Map([...ids].map((id) => [id, all.get(id) ?? null]));
}

/** For a GM. All of it goes in one write. */
export async function store(sceneId: string, state: State): Promise<void> {
  await Promise.all([...state].map(([id, lasting]) => write(sceneId, lasting ? [] : [id], lasting ?? undefined)));
  showStored(false);
}

/** Does some work on the effects with these ids, so that it can be undone. `work` gives the ids of those that it added. */
export function undoable(
  ids: string[],
  work: (effects: Lasting[], sceneId: string) => Promise<string[] | void>,
  gesture?: string,
): Promise<string[]> {
  return inTurn(async (sceneId) => {
    const before = stateOf(sceneId, ids);
    const added =
      (await work(
        [...before.values()].filter((lasting) => lasting !== null),
        sceneId,
      )) ?? [];
    for (const id of added) before.set(id, null);
    const after = stateOf(sceneId, before.keys());
    if ([...after].every(([id, lasting]) => lasting === before.get(id))) return added;
    const { done, undone } = historyOf(sceneId);
    const last = done.at(-1);
    if (gesture && last?.gesture === gesture && !undone.length) last.after = after;
    else if (done.push({ before, after, gesture }) > MOST_STEPS) done.shift();
    undone.length = 0;
    return added;
  });
}

/** A player cannot write to the scene, and so plays anew what they removed. */
async function replay(state: State): Promise<void> {
  for (const [id, lasting] of state) {
    if (!lasting) await stop(id);
    else {
      const { effect, references, name, users, seed, level, until } = lasting.entry;
      const named = name === effect.name ? undefined : name;
      await play(effect, references, { persist: true, name: named, users, seed, level, until });
    }
  }
}

/** Gives the ids of the effects that it touched. */
function travel(from: "done" | "undone"): Promise<string[]> {
  return inTurn(async (sceneId) => {
    const history = historyOf(sceneId);
    const step = history[from].at(-1);
    if (!step) return [];
    const [wanted, left] = from === "done" ? [step.before, step.after] : [step.after, step.before];
    const now = stateOf(sceneId, wanted.keys());
    // Undoing a change does not bring back what someone has removed since.
    const changes = [...wanted].filter(([id]) => now.get(id) || !left.get(id));
    // Foundry merges flags, so a level that is only left out would stay.
    const exact = ({ entry, stored }: Lasting) => open(sceneId, entry.id, { ...stored, level: stored.level ?? null });
    const state: State = new Map(changes.map(([id, lasting]) => [id, lasting && now.get(id) ? exact(lasting) : lasting]));
    await (isGM() ? store(sceneId, state) : replay(state));
    history[from].pop();
    if (isGM()) history[from === "done" ? "undone" : "done"].push({ ...step, gesture: undefined });
    return [...state.keys()];
  });
}

export const undo = () => travel("done");
export const redo = () => travel("undone");
export const canUndo = () => historyOf().done.length > 0;
export const canRedo = () => historyOf().undone.length > 0;
