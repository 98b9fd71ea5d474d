import { text } from "../../host/text";
import { ownValue } from "../../math/objects";
import { VFXError, type Path } from "../../schema/error";
import { badOption } from "../../schema/parse";
import { didYouMean } from "../../schema/suggest";
import type { BehaviorHooks } from "../callbacks";
import { SUBJECT, type Settings } from "../options/settings";
import type { GeneratorOf } from "../particle";

/** A class, a function that makes a behaviour, or an object that each generator's own behaviour inherits from. */
export type BehaviorDefinition =
  BehaviorHooks | (new (generator: GeneratorOf) => BehaviorHooks) | ((generator: GeneratorOf) => BehaviorHooks);
export type BehaviorEntry = Settings["behaviors"][number];

/** Behaviours by name, so that an effect that uses one stays plain data. */
export const behaviorRegistry: Record<string, BehaviorDefinition> = {};

const ORDERS = ["initial", "normal", "late"];
const rankOf = (hooks: BehaviorHooks) => ORDERS.indexOf(hooks.order ?? hooks.updateOrder ?? "normal");

function isNamed(entry: BehaviorEntry): entry is { type: string; config: unknown } {
  return "type" in entry && !("update" in entry || "init" in entry || "spawn" in entry || "initialize" in entry);
}

function refuse(path: Path, takes: string, value: unknown, known: string[]): never {
  const problem = badOption(path, takes, value);
  problem.message += didYouMean(String(value), known);
  throw new VFXError(`${SUBJECT}: ${problem.message}`, { problems: [problem] });
}

export function createBehavior(entry: BehaviorEntry, generator: GeneratorOf, path: Path): BehaviorHooks {
  let hooks = entry as BehaviorHooks;
  if (isNamed(entry)) {
    const definition =
      ownValue(behaviorRegistry, entry.type) ??
      refuse(path, text("Takes.BehaviorName"), entry.type, Object.keys(behaviorRegistry));
    if (typeof definition !== "function") hooks = Object.create(definition) as BehaviorHooks;
    else if (definition.prototype) hooks = Reflect.construct(definition, [generator]) as BehaviorHooks;
    else hooks = (definition as (generator: GeneratorOf) => BehaviorHooks)(generator);
    if (entry.config != null) hooks.applyConfig?.(entry.config);
    names.set(hooks, entry.type);
  }
  if (rankOf(hooks) < 0)
    refuse(
      [...path, "order"],
      text("Takes.Choice", { choices: `"${ORDERS.join('", "')}"` }),
      hooks.order ?? hooks.updateOrder,
      ORDERS,
    );
  return hooks;
}

const names = new WeakMap<BehaviorHooks, string>();

/** A generator's behaviours in their order. The lists are replaced, never changed, so a hook may add or remove one. */
export class BehaviorList {
  all: readonly BehaviorHooks[] = [];
  beforeMove: readonly BehaviorHooks[] = [];
  afterMove: readonly BehaviorHooks[] = [];

  find(name: string): BehaviorHooks | undefined {
    return this.all.find((hooks) => names.get(hooks) === name);
  }

  add(hooks: BehaviorHooks, generator: GeneratorOf): void {
    if (this.all.includes(hooks)) return;
    hooks.initialize?.(generator);
    this.replace([...this.all, hooks]);
  }

  remove(hooks: BehaviorHooks | undefined): boolean {
    const { length } = this.all;
    this.replace(this.all.filter((other) => other !== hooks));
    return this.all.length < length;
  }

  private replace(all: BehaviorHooks[]): void {
    this.all = all.sort((a, b) => rankOf(a) - rankOf(b));
    this.beforeMove = all.filter((hooks) => "update" in hooks && ORDERS[rankOf(hooks)] !== "late");
    this.afterMove = all.filter((hooks) => "update" in hooks && ORDERS[rankOf(hooks)] === "late");
  }
}
