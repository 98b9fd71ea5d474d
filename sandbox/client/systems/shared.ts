import { getProperty, type Data } from "../../common/objects";
import type { Actor } from "../documents/actor";
import { documentClassOf } from "../documents/backend";
import type { ChatMessage } from "../documents/chat-message";
import type { Document } from "../documents/document";
import { isV14 } from "../options";

export const read = <Value>(data: unknown, path: string) => getProperty(data as Data, path) as Value | undefined;

export function rollD20(): number {
  return Math.ceil((1 - CONFIG.Dice.randomUniform()) * 20);
}

export function armorClassOf(actor: Document | null): number {
  return read<number>(actor, "system.attributes.ac.value") ?? 10;
}

/** A message from an actor's token, in the user's roll mode. */
export async function say(actor: Actor, data: Data): Promise<ChatMessage> {
  const mode = String(game.settings.get("core", isV14 ? "messageMode" : "rollMode")).replace(/roll$/, "");
  const gms = game.users.filter(({ isGM }) => isGM).map(({ id }) => id);
  const whisper = { gm: gms, blind: gms, self: [game.user.id] }[mode] ?? [];
  const speaker = { scene: canvas.scene?.id, token: actor.getActiveTokens()[0]?.id, actor: actor.id };
  return (await documentClassOf("ChatMessage").create({ speaker, whisper, blind: mode === "blind", ...data })) as ChatMessage;
}

export type Outline = "circle" | "emanation" | "cone" | "line" | "square";

/** Places a template on V13 and a Region on V14. In place of the mouse, it aims at the user's first target. */
export async function placeArea(actor: Actor, outline: Outline, distance: number, flags: Data): Promise<Document[]> {
  const from = actor.getActiveTokens()[0].center;
  const to = game.user.targets.first()?.center ?? { x: from.x + 1, y: from.y };
  const rotation = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  const { size, distance: perSpace } = canvas.scene!.grid;
  const length = (distance * size) / perSpace;
  const corner = { x: to.x - length / 2, y: to.y - length / 2 };
  const around = (center: object): [Data, Data] => [
    { t: "circle", ...center, distance },
    { type: "circle", ...center, radius: length },
  ];
  const [template, shape] = {
    circle: around({ x: to.x, y: to.y }),
    emanation: around({ x: from.x, y: from.y }),
    cone: [
      { t: "cone", x: from.x, y: from.y, distance, direction: rotation, angle: 53.13 },
      { type: "cone", x: from.x, y: from.y, radius: length, rotation, angle: 53.13 },
    ],
    line: [
      { t: "ray", x: from.x, y: from.y, distance, direction: rotation, width: perSpace },
      { type: "line", x: from.x, y: from.y, length, rotation, width: size },
    ],
    square: [
      { t: "rect", ...corner, distance: distance * Math.SQRT2, direction: 45 },
      { type: "rectangle", ...corner, width: length, height: length },
    ],
  }[outline];
  return isV14
    ? canvas.scene!.createEmbeddedDocuments("Region", [
        { shapes: [shape], visibility: 2, ownership: { [game.user.id]: 3 }, flags },
      ])
    : canvas.scene!.createEmbeddedDocuments("MeasuredTemplate", [{ ...template, flags }]);
}
