import { foundryGlobals, MODULE_ID } from "./globals";
import { onHook } from "./module";
import { toDocument, type PlaceableDocument } from "./placeables";

type Entity = { id?: string } | string | null | undefined;

/** What Monk's Active Tiles hands an action, on the GM's client. */
export interface TileTrigger<Data> {
  tile: PlaceableDocument;
  tokens?: PlaceableDocument[];
  action: { data?: Data };
}

export interface TileAction<Data> {
  /** Names of controls and of the action are keys of the language file. */
  name: string;
  ctrls: object[];
  run(trigger: TileTrigger<Data>): Promise<void>;
  /** Plain text for the list of a tile's actions. */
  detail(data: Partial<Data>): string;
}

interface Monks {
  registerTileGroup(id: string, name: string): unknown;
  registerTileAction(namespace: string, id: string, action: object): unknown;
}

const host = foundryGlobals<{
  game: {
    i18n: { localize(key: string): string };
    MonksActiveTiles?: { getEntities(trigger: object, kind: string, entity: Entity): Promise<unknown[]> };
  };
  foundry: { utils: { escapeHTML(text: string): string } };
}>();

/** Call it as the script loads: Monk's Active Tiles asks in its own `init`, which may come before ours. */
export function offerTileActions<Data>(actions: Record<string, TileAction<Data>>): void {
  onHook("setupTileActions", (monks: Monks) => {
    const span = (style: string, words: string) => `<span class="${style}-style">${host.foundry.utils.escapeHTML(words)}</span>`;
    monks.registerTileGroup(MODULE_ID, "VFX Toolkit");
    for (const [id, action] of Object.entries(actions)) {
      const { name, ctrls } = action;
      monks.registerTileAction(MODULE_ID, id, {
        ...{ name, ctrls, group: MODULE_ID },
        fn: (trigger: TileTrigger<Data>) => action.run(trigger),
        content: (_trigger: unknown, { data }: TileTrigger<Data>["action"]) =>
          `${span("action", host.game.i18n.localize(name))} ${span("details", action.detail(data ?? {}))}`,
      });
    }
  });
}

/** A control for choosing tokens or tiles. */
export function entityControl(id: string, name: string, help: string): object {
  const restrict = (entity: unknown) => ["Token", "Tile"].includes(toDocument(entity)?.documentName ?? "");
  const options = { show: ["tile", "token", "within", "players", "previous", "tagger"] };
  return { id, name, help, type: "select", subtype: "entity", options, restrict, defaultType: "tokens" };
}

/** What such a control stands for now. Undefined where it was left empty. */
export async function entitiesOf(trigger: object, entity: unknown): Promise<PlaceableDocument[] | undefined> {
  const given = entity as Entity;
  if (!(typeof given === "string" ? given : given?.id)) return undefined;
  const found = await host.game.MonksActiveTiles?.getEntities(trigger, "tokens", given);
  return (found ?? []).flatMap((one) => toDocument(one) ?? []);
}
