import { createField, fieldClass, type DataField } from "./data-fields";
import { foundryGlobals, MODULE_ID } from "./globals";
import type { PlaceableDocument } from "./placeables";

export const BEHAVIOR_TYPE = `${MODULE_ID}.effect`;
const WORDS = "VFXTOOLKIT.Behavior";

/** What a GM sets in the behaviour's sheet. */
export interface BehaviorSettings {
  effect: string;
  trigger: "always" | "enter" | "exit" | "both";
  at: "token" | "region";
  origin: string;
  /** Foundry's `Color`, which extends Number. */
  color: { valueOf(): number } | null;
  scale: number;
  intensity: number;
  once: boolean;
}

export interface Behavior {
  id: string;
  uuid: string;
  type: string;
  disabled: boolean;
  system: BehaviorSettings;
  region: PlaceableDocument & { id: string; name: string };
  update(changes: object): Promise<unknown>;
}

/** Foundry tells every client of a move at once, and those that view it again when the token's picture gets there. */
export type Crossing = `token${"Move" | "Animate"}${"In" | "Out"}`;

export interface BehaviorHooks {
  /** By name, with their labels. */
  effects(): Record<string, string>;
  onCrossing(behavior: Behavior, crossing: Crossing, token: PlaceableDocument): void;
}

type Configured = Record<"dataModels" | "typeIcons" | "typeLabels", Record<string, unknown>>;

const host = foundryGlobals<{
  CONFIG?: { RegionBehavior?: Configured };
  foundry?: { data?: { regionBehaviors?: { RegionBehaviorType?: new (...args: unknown[]) => { behavior: Behavior } } } };
  canvas?: {
    scene?: {
      regions?: Iterable<{ behaviors?: Iterable<Behavior> }>;
      tokens?: { getName(name: string): PlaceableDocument | undefined };
    } | null;
  } | null;
}>();

/** For `init`. The type is also declared in module.json. */
export function registerBehavior(hooks: BehaviorHooks): void {
  const [config, Base] = [host.CONFIG?.RegionBehavior, host.foundry?.data?.regionBehaviors?.RegionBehaviorType];
  if (!config || !Base) return;
  const crossings: Crossing[] = ["tokenMoveIn", "tokenMoveOut", "tokenAnimateIn", "tokenAnimateOut"];
  const handlerOf = (crossing: Crossing) =>
    function (this: { behavior: Behavior }, { data }: { data: { token: PlaceableDocument } }) {
      hooks.onCrossing(this.behavior, crossing, data.token);
    };

  class VFXEffectBehaviorType extends Base {
    static LOCALIZATION_PREFIXES = [WORDS];
    static events = Object.fromEntries(crossings.map((crossing) => [crossing, handlerOf(crossing)]));

    static defineSchema(): Record<keyof BehaviorSettings, DataField> {
      const amount = (min: number) =>
        createField("NumberField", { required: true, nullable: false, initial: 1, min, max: 5, step: 0.1 });
      return {
        effect: effectField(hooks),
        trigger: choiceField("Triggers", ["always", "enter", "exit", "both"]),
        color: createField("ColorField"),
        scale: amount(0.1),
        intensity: amount(0),
        at: choiceField("Places", ["token", "region"]),
        origin: createField("StringField", { required: true, initial: "" }),
        once: createField("BooleanField"),
      };
    }
  }

  config.dataModels[BEHAVIOR_TYPE] = VFXEffectBehaviorType;
  config.typeIcons[BEHAVIOR_TYPE] = "fa-solid fa-wand-sparkles";
  config.typeLabels[BEHAVIOR_TYPE] = `TYPES.RegionBehavior.${BEHAVIOR_TYPE}`;
}

function choiceField(group: string, names: string[]): DataField {
  const choices = Object.fromEntries(names.map((name) => [name, `${WORDS}.${group}.${name}`]));
  return createField("StringField", { required: true, blank: false, initial: names[0], choices });
}

/** Only its input has the choices. As the field's own, they would invalidate a behaviour whose saved effect is deleted. */
function effectField(hooks: BehaviorHooks): DataField {
  type Config = { value?: string; choices?: object };
  class EffectField extends (fieldClass("StringField") as new (
    options: object,
  ) => DataField & { toInput(config: Config): unknown }) {
    override toInput(config: Config = {}): unknown {
      const known = hooks.effects();
      const lost = config.value && !Object.hasOwn(known, config.value) ? { [config.value]: config.value } : {};
      return super.toInput({ ...config, choices: { ...lost, ...known } });
    }
  }
  return new EffectField({ required: true, blank: false, initial: "fog" });
}

/** Ours on the viewed scene that are switched on. */
export function activeBehaviors(): Behavior[] {
  return [...(host.canvas?.scene?.regions ?? [])]
    .flatMap(({ behaviors }) => [...(behaviors ?? [])])
    .filter(({ type, disabled }) => type === BEHAVIOR_TYPE && !disabled);
}

export function tokenNamed(name: string): PlaceableDocument | undefined {
  return host.canvas?.scene?.tokens?.getName(name);
}
