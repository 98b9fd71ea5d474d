import type { Data } from "../../common/objects";
import { Collection } from "../collection";
import { Actor, Item } from "../documents/actor";
import type { Document } from "../documents/document";
import { Hooks } from "../hooks";
import { armorClassOf, placeArea, read, rollD20, say, type Outline } from "./shared";

const OUTLINES: Record<string, Outline> = {
  radius: "emanation",
  cone: "cone",
  line: "line",
  wall: "line",
  cube: "square",
  square: "square",
};

type Part = { types: Set<string> };

/** One thing that an item does. Its hooks fire on the acting client alone. */
class Activity {
  declare type: string;
  declare target: { prompt?: boolean; template?: { type?: string; size?: number } };
  declare duration: { concentration?: boolean };
  declare damage: { parts: Part[] };
  declare healing?: Part;

  constructor(
    readonly id: string,
    data: Data,
    readonly item: Item,
  ) {
    const inherited = ["target", "range", "duration"].map((key) => [
      key,
      { ...((read(data, `${key}.override`) ? data : item.system)[key] as Data) },
    ]);
    const part = (given: Data) => ({ ...given, types: new Set(given.types as string[]) });
    const base = data.type === "attack" && read<Data>(item.system, "damage.base");
    const parts = [...(base ? [base] : []), ...(read<Data[]>(data, "damage.parts") ?? [])].map(part);
    Object.assign(
      this,
      data,
      Object.fromEntries(inherited),
      { damage: { parts } },
      data.healing && { healing: part(data.healing as Data) },
    );
    this.duration.concentration ||= (item.system.properties as Set<string>).has("concentration");
  }

  get uuid(): string {
    return `${this.item.uuid}.Activity.${this.id}`;
  }

  get actor(): Actor5e {
    return this.item.actor as Actor5e;
  }

  get #flags(): Data {
    const targets = new Map(
      [...game.user.targets].map(({ actor }) => [actor?.uuid, { uuid: actor?.uuid, ac: armorClassOf(actor) }]),
    );
    const [activity, item] = [this, this.item].map(({ type, id, uuid }) => ({ type, id, uuid }));
    return { activity, item, targets: [...targets.values()].filter(({ uuid }) => uuid) };
  }

  async use(usage: { create?: { measuredTemplate?: boolean }; subsequentActions?: boolean } = {}) {
    const create = { measuredTemplate: Boolean(this.target.template?.type) && this.target.prompt !== false, ...usage.create };
    const config = { ...usage, create };
    if (!Hooks.call("dnd5e.preUseActivity", this, config, {}, {})) return undefined;
    const effects = this.duration.concentration ? await this.#concentrate() : [];
    const message = await say(this.actor, { content: this.item.name, flags: { dnd5e: this.#flags } });
    Hooks.callAll("dnd5e.postCreateUsageMessage", this, message);
    const results = { effects, message, templates: create.measuredTemplate ? [await this.placeTemplate()] : [] };
    if (!Hooks.call("dnd5e.postUseActivity", this, config, results) || usage.subsequentActions === false) return results;
    if (this.type === "attack") await this.rollAttack();
    if (this.type === "heal" || this.type === "damage") await this.rollDamage();
    return results;
  }

  /** What the button on the chat card does. */
  placeTemplate(): Promise<Document[]> {
    const { type = "", size } = this.target.template ?? {};
    return placeArea(this.actor, OUTLINES[type] ?? "circle", Number(size), {
      dnd5e: { origin: this.uuid, item: this.item.uuid },
    });
  }

  async rollAttack({ attackMode = "oneHanded", ammunition = "" } = {}, _dialog = {}, { create = true } = {}) {
    const face = rollD20();
    const roll = { total: face + 5, isCritical: face === 20, isFumble: face === 1, options: { attackMode, ammunition } };
    return this.#post("Attack", [roll], create, { ammoUpdate: null });
  }

  async rollDamage() {
    const parts = this.healing ? [this.healing] : this.damage.parts;
    return this.#post(
      "Damage",
      parts.map(({ types: [type] }) => ({ total: rollD20(), options: { type } })),
      true,
    );
  }

  async #post(kind: string, data: Data[], create: boolean, more = {}) {
    const flags = { dnd5e: { ...this.#flags, roll: { type: kind.toLowerCase() } } };
    const parent = create ? await say(this.actor, { rolls: data, flags }) : undefined;
    const rolls = data.map((roll) => ({ ...roll, parent }));
    for (const suffix of ["", "V2"]) Hooks.callAll(`dnd5e.roll${kind}${suffix}`, rolls, { subject: this, ...more });
    return rolls;
  }

  /** The new effect exists before the old one ends. */
  async #concentrate(): Promise<Document[]> {
    const { actor, item } = this;
    const [earlier] = actor.concentration.effects;
    const data = {
      name: `Concentrating: ${item.name}`,
      origin: item.uuid,
      statuses: ["concentrating"],
      flags: { dnd5e: this.#flags },
    };
    const [effect] = await actor.createEmbeddedDocuments("ActiveEffect", [data]);
    Hooks.callAll("dnd5e.beginConcentrating", actor, item, effect, this);
    return [effect, ...(earlier ? await actor.endConcentration(earlier) : [])];
  }
}

class Actor5e extends Actor {
  get concentration() {
    return { effects: new Set<Document>(this.effects.filter(({ statuses }) => statuses.has("concentrating"))) };
  }

  async endConcentration(target?: Document): Promise<Document[]> {
    const effects = target ? [target] : [...this.concentration.effects];
    for (const effect of effects) {
      await effect.delete();
      Hooks.callAll("dnd5e.endConcentration", this, effect);
    }
    return effects;
  }
}

class Item5e extends Item {
  /** Source data has lists and an object of activities, where a live item has sets and a collection. */
  override prepareData(): void {
    const { system } = this;
    const activities = new Collection<Activity>();
    system.properties = new Set(system.properties as string[] | undefined);
    for (const [id, data] of Object.entries(system.activities ?? {})) activities.set(id, new Activity(id, data, this));
    system.activities = activities;
  }

  use(...args: Parameters<Activity["use"]>) {
    return (this.system.activities as Collection<Activity>).contents[0]?.use(...args);
  }
}

/** After dnd5e 5.3: the same hooks, in the same order, on the same clients. It has no dialogs and applies no damage. */
export function loadDnd5e(): void {
  Object.assign(CONFIG, { Actor: { documentClass: Actor5e }, Item: { documentClass: Item5e } });
  const choices = { all: "Results and AC", hideAC: "Results only", none: "Nothing" };
  const visibility = { name: "What players see of attacks", config: true, type: String, choices, default: "none" };
  Hooks.once("init", () => game.settings.register("dnd5e", "attackRollVisibility", { scope: "world", ...visibility }));
}
