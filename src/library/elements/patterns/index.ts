import { gash, jaws } from "./beasts";
import { arcs, hexes, marble, ripples, shafts, silk } from "./energy";
import { corona, filaments, spikes } from "./light";
import { boulder, ooze, rubble, shards, vines } from "./matter";
import { script, seal } from "./runes";
import { TOOLS } from "./tools";
import { curls, tongues, miasma, shroud } from "./vapor";

const paints = {
  tongues,
  miasma,
  shroud,
  shards,
  ooze,
  rubble,
  vines,
  arcs,
  ripples,
  hexes,
  marble,
  shafts,
  silk,
  script,
  seal,
  boulder,
  corona,
  filaments,
  spikes,
  jaws,
  gash,
  curls,
};

export const sources = Object.fromEntries(Object.entries(paints).map(([name, paint]) => [name, TOOLS + paint])) as typeof paints;
