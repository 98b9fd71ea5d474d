import type { Data } from "../../common/objects";
import { Item } from "../documents/actor";
import { ChatMessage } from "../documents/chat-message";
import { fromUuidSync } from "../documents/classes";
import type { Document } from "../documents/document";
import { Hooks } from "../hooks";
import { armorClassOf, placeArea, read, rollD20, say, type Outline } from "./shared";

const DEGREES = ["criticalFailure", "failure", "success", "criticalSuccess"];
const OUTLINES: Record<string, Outline> = { burst: "circle", cylinder: "circle", cube: "square" };

class ChatMessagePF2e extends ChatMessage {
  get item(): Document | null {
    return fromUuidSync(read<string>(this.flags, "pf2e.origin.uuid") ?? "");
  }

  get token(): Document | null {
    return game.scenes.get(this.speaker.scene ?? "")?.tokens.get(this.speaker.token ?? "") ?? null;
  }
}

class ItemPF2e extends Item {
  get slug(): unknown {
    return this.system.slug ?? null;
  }

  get isRanged(): boolean {
    return this.type === "spell" ? /^\d/.test(read<string>(this.system, "range.value") ?? "") : Boolean(this.system.range);
  }

  get isThrown(): boolean {
    return this.isRanged && this.#traits.some((trait) => trait.startsWith("thrown"));
  }

  get #traits(): string[] {
    return read<string[]>(this.system, "traits.value") ?? [];
  }

  getOriginData(): Data {
    return { actor: this.actor?.uuid, uuid: this.uuid, type: this.type };
  }

  /** Casts a spell. Only one with a defence has a context. */
  toMessage(): Promise<ChatMessage> {
    const context = this.system.defense ? { type: "spell-cast", options: [] } : undefined;
    return this.#say({ context, casting: this.type === "spell" ? { tradition: "arcane" } : undefined });
  }

  /** For a weapon, this stands for its strike. */
  rollAttack(): Promise<ChatMessage> {
    const [target, face] = [game.user.targets.first(), rollD20()];
    const margin = face + 5 - armorClassOf(target?.actor ?? null);
    const degree = [-9, 0, 10].filter((step) => margin >= step).length + Number(face === 20) - Number(face === 1);
    const aim = target && { actor: target.actor?.uuid, token: target.document.uuid };
    const outcome = target ? DEGREES[Math.max(0, Math.min(3, degree))] : null;
    return this.#say({ context: { type: "attack-roll", target: aim ?? null, outcome, options: [] } }, [{ total: face + 5 }]);
  }

  rollDamage(): Promise<ChatMessage> {
    return this.#say({ context: { type: "damage-roll", target: null, options: [] } }, [{ total: rollD20() }]);
  }

  /** What the button on the chat card does. */
  placeTemplate(message?: ChatMessage): Promise<Document[]> {
    const { type, value } = this.system.area as { type: Outline; value: number };
    const origin = { name: this.name, slug: this.slug, traits: this.#traits, ...this.getOriginData() };
    return placeArea(this.actor!, OUTLINES[type] ?? type, value, { pf2e: { messageId: message?.id, origin, areaShape: type } });
  }

  #say(flags: Data, rolls: Data[] = []): Promise<ChatMessage> {
    return say(this.actor!, { content: this.name, rolls, flags: { pf2e: { origin: this.getOriginData(), ...flags } } });
  }
}

/** After pf2e 7 and 8, which fire no hooks of their own: every client learns of a roll from its message. */
export function loadPf2e(): void {
  Object.assign(CONFIG, { ChatMessage: { documentClass: ChatMessagePF2e }, Item: { documentClass: ItemPF2e } });
  const results = { name: "Show check outcomes", config: true, type: Boolean, default: true };
  Hooks.once("init", () => game.settings.register("pf2e", "metagame_showResults", { scope: "world", ...results }));
}
