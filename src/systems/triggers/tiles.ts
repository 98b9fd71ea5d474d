import { isEndless } from "../../effects";
import { referencesIn } from "../../effects/inspect";
import { entitiesOf, type TileTrigger } from "../../host/active-tiles";
import { isOnViewedScene } from "../../host/placeables";
import { text } from "../../host/text";
import { play, stop } from "../../table";
import { dataOf } from "../../table/source";
import { lookOf, tellGM } from "./settings";

export interface TileSettings {
  effect: string;
  entity?: unknown;
  origin?: unknown;
  color?: string;
  scale?: number | string;
  intensity?: number | string;
}

type Trigger = TileTrigger<TileSettings>;

/** A failure must not keep the tile's next actions from running. */
async function attempt({ tile }: Trigger, action: () => Promise<unknown>): Promise<void> {
  try {
    if (!isOnViewedScene(tile)) throw new Error(text("Tiles.OtherScene"));
    await action();
  } catch (error) {
    tellGM(text("Tiles.Source"), error);
  }
}

/** Plays for everyone, once for each target. An effect that does not end by itself is kept on the scene. */
export function playFromTile(trigger: Trigger): Promise<void> {
  return attempt(trigger, async () => {
    const { tile, tokens = [], action } = trigger;
    const { effect = "", entity, origin: from, ...look } = action.data ?? {};
    const data = dataOf(effect);
    const [origin = tile] = (await entitiesOf(trigger, from)) ?? [];
    const targets = (await entitiesOf(trigger, entity)) ?? (tokens.length ? tokens : [tile]);
    const places = referencesIn(data).includes("target") ? targets.map((target) => ({ origin, target })) : [{ origin }];
    const references = lookOf(look, data);
    const options = isEndless(data, references) ? { persist: true, name: effect } : {};
    await Promise.all(places.map((place) => play(effect, { ...references, ...place }, options)));
  });
}

export function stopFromTile(trigger: Trigger): Promise<void> {
  return attempt(trigger, async () => {
    const { effect: name = "", entity } = trigger.action.data ?? {};
    const filters = (await entitiesOf(trigger, entity))?.map((token) => ({ name, token })) ?? [{ name }];
    await Promise.all(filters.map(stop));
  });
}
