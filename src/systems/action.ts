import type * as v from "valibot";
import type { ChatMessage } from "../host/chat";
import { isObject, isPlainObject } from "../math/objects";
import { boolean, live, string } from "../schema/kinds";
import { parse } from "../schema/parse";
import { oneOrMany, optional, options } from "../schema/structures";

/** A token, its document or UUID, or a point. */
export type ActionPlace = object | string;
export type ActionTarget = ActionPlace | { token: ActionPlace; outcome?: "hit" | "miss" | "critical" | "unknown" | null };

const word = optional(string({ max: 200 }));
/** `act` checks these itself, since `choose` needs none of them. */
const thing = <Value>() =>
  optional(live<Value>("Systems.Takes.Object", (given) => typeof given === "object" || typeof given === "string"));

const actionSchema = options({
  origin: thing<ActionPlace>(),
  targets: thing<ActionTarget | Iterable<ActionTarget>>(),
  area: thing<object | string>(),
  delivery: word,
  shape: word,
  damage: optional(oneOrMany(string({ max: 200 })), []),
  weapon: word,
  school: word,
  condition: word,
  name: word,
  lasting: optional(boolean()),
  until: thing<object | string>(),
  item: thing<object | string>(),
  message: thing<ChatMessage>(),
  secretOutcome: optional(boolean()),
});

type Word = "delivery" | "shape" | "weapon" | "school" | "condition" | "name";

/** What happened in the game, in no system's terms. */
export type Action = Omit<v.InferInput<typeof actionSchema>, "damage" | Word> &
  Partial<Record<Word, string | null>> & { damage?: string | Iterable<string> | null };
export type ParsedAction = v.InferOutput<typeof actionSchema>;

export function readAction(given: Action, subject: string): ParsedAction {
  const isListed = isPlainObject(given) && (given.damage instanceof Set || Array.isArray(given.damage));
  // Systems keep damage types in sets, and leave some of them blank.
  const input = isListed ? { ...given, damage: [...(given.damage as Iterable<unknown>)].filter((type) => type != null) } : given;
  const action = parse(actionSchema, input, subject);
  const hasEnd = Array.isArray(action.until) ? action.until.length > 0 : action.until != null;
  return { ...action, lasting: action.lasting ?? hasEnd };
}

const OUTLINES: Record<string, string | undefined> = {
  cone: "cone",
  line: "line",
  ray: "line",
  rect: "square",
  rectangle: "square",
  emanation: "emanation",
};

/** The shape of a template, a Region, or shape data. It reads their fields alone, and so needs no scene. */
export function shapeOfArea(area: unknown): string {
  const owner: unknown = isObject(area) && isObject(area.document) ? area.document : area;
  const [first]: unknown[] = [isObject(owner) && !owner.t ? (owner.shapes ?? owner) : owner].flat();
  if (!isObject(first)) return "circle";
  const shape = OUTLINES[String(first.t ?? first.type ?? first.shape)] ?? "circle";
  // A cube that can be turned is a line as wide as it is long.
  return shape === "line" && first.width && first.width === (first.distance ?? first.length) ? "square" : shape;
}
