import { isDefeated } from "../host/game";
import { onHook } from "../host/module";
import type { Placeable } from "../host/placeables";
import { readySceneId } from "../host/scenes";
import { sceneTokens } from "../host/selection";
import { play, type EffectHandle } from "../table";
import { readAction } from "./action";
import { at, guarded } from "./adapter";
import { decide } from "./choose";
import { isAutomatic, watchSettings } from "./settings";

/** A token shows the first of these that it has. */
const MARKED = [
  "burning",
  "frozen",
  "shocked",
  "corroded",
  "petrified",
  "poisoned",
  "sickened",
  "bleeding",
  "frightened",
  "charmed",
];
const QUIET = { scale: 0.62, intensity: 0.3 };
const WATCHED = ["ActiveEffect", "Item", "Token", "Actor", "Combatant", "Combat"];

/** By token. Each client plays its own from what the actors have now, so nothing is stored, sent or played twice. */
const marks = new Map<string, { condition: string; handle: Promise<EffectHandle | undefined> }>();

function show(token: Placeable, condition: string): void {
  const { uuid } = token.document;
  const { effect, color } = decide(readAction({ origin: token, delivery: "self", condition, lasting: true }, "act"));
  const references = { ...QUIET, origin: token, target: token, ...(color && { color }) };
  // `play` has noted its own failure.
  const handle = effect
    ? play(effect, references, { local: true, name: condition }).catch(() => undefined)
    : Promise.resolve(undefined);
  const mark = { condition, handle };
  marks.set(uuid, mark);
  void handle.then((playing) => playing?.finished.then(() => marks.get(uuid) === mark && marks.delete(uuid)));
}

/** `conditionsOf` gives an actor's conditions in the words of the rules. */
export function markConditions(conditionsOf: (actor: unknown) => string[]): void {
  const wantedOn = (token: Placeable) => {
    // Foundry hides a secret token's status icons too.
    if (isDefeated(token.document) || at(token, "actor.isDead") || at(token, "document.isSecret")) return undefined;
    const conditions = conditionsOf(at(token, "actor"));
    return MARKED.find((condition) => conditions.includes(condition));
  };
  const update = guarded("conditions", () => {
    const tokens = isAutomatic("Conditions") && readySceneId() ? sceneTokens() : [];
    const wanted = new Map(tokens.map((token) => [token.document.uuid, wantedOn(token)]));
    for (const [uuid, { condition, handle }] of marks) {
      if (wanted.get(uuid) === condition) continue;
      marks.delete(uuid);
      void handle.then((playing) => playing?.stop());
    }
    for (const token of tokens) {
      const condition = wanted.get(token.document.uuid);
      if (condition && !marks.has(token.document.uuid)) show(token, condition);
    }
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  // By then the actor's data is prepared, a new token is drawn, and the marks of a scene that was left have ended.
  const soon = () => {
    clearTimeout(timer);
    if (marks.size || isAutomatic("Conditions")) timer = setTimeout(update);
  };
  for (const type of WATCHED) for (const change of ["create", "update", "delete"]) onHook(change + type, soon);
  for (const hook of ["canvasReady", "drawToken"]) onHook(hook, soon);
  watchSettings(soon);
  soon();
}
