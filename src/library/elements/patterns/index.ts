import { arcs, hexes, marble, ripples, script, silk } from "./energy";
import { ooze, rubble, shards, vines } from "./matter";
import { TOOLS } from "./tools";

const paints = { shards, ooze, rubble, vines, arcs, ripples, hexes, marble, silk, script };

export const sources = Object.fromEntries(Object.entries(paints).map(([name, paint]) => [name, TOOLS + paint])) as typeof paints;
