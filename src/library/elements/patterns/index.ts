import { addPatterns } from "../../../shading/patterns";
import { arcs, hexes, marble, ripples, script, silk } from "./energy";
import { ooze, rubble, shards, vines } from "./matter";
import { TOOLS } from "./tools";

const sources = { shards, ooze, rubble, vines, arcs, ripples, hexes, marble, silk, script };

addPatterns(Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, TOOLS + source])));
