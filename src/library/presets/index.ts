import type { EffectData } from "../../effects";
import { addPatterns } from "../../shading/patterns";
import { arrow } from "./attack/arrow";
import { fireBolt } from "./attack/fire-bolt";
import { fireBreath } from "./attack/fire-breath";
import { fireball } from "./attack/fireball";
import { frostRay } from "./attack/frost-ray";
import { lightningBolt } from "./attack/lightning-bolt";
import { magicMissile } from "./attack/magic-missile";
import { burning } from "./aura/burning";
import { halo } from "./aura/halo";
import { shield } from "./aura/shield";
import { torch } from "./aura/torch";
import { blood } from "./impact/blood";
import { explosion } from "./impact/explosion";
import { frostNova } from "./impact/frost-nova";
import { heal } from "./impact/heal";
import { poisonCloud } from "./impact/poison-cloud";
import { shockwave } from "./impact/shockwave";
import { smokePuff } from "./impact/smoke-puff";
import { sparkShower } from "./impact/sparks";
import { teleport } from "./impact/teleport";
import { grade, heatHaze, underwater } from "./view";
import { ash } from "./weather/ash";
import { bats } from "./weather/bats";
import { birds } from "./weather/birds";
import { blizzard } from "./weather/blizzard";
import { blossoms } from "./weather/blossoms";
import { bubbles } from "./weather/bubbles";
import { clouds } from "./weather/clouds";
import { dust } from "./weather/dust";
import { emberfall } from "./weather/embers";
import { fireflies } from "./weather/fireflies";
import { fog } from "./weather/fog";
import { hail } from "./weather/hail";
import { leaves } from "./weather/leaves";
import { rain } from "./weather/rain";
import { sandstorm } from "./weather/sandstorm";
import { snow } from "./weather/snow";
import { thunderstorm } from "./weather/thunderstorm";

addPatterns(
  [
    "blaze",
    "billow",
    "cumulus",
    "mist",
    "threads",
    "gale",
    "powder",
    "puddles",
    "caustics",
    "overcast",
    "liquid",
    "rime",
    "fork",
    "flame",
    "coals",
    "pyre",
    "nimbus",
    "ward",
    "lotus",
    "flash",
    "tracer",
    "scatter",
    "firefly",
    "flurry",
    "drifts",
    "gulls",
    "bats",
  ],
  () => import("./patterns"),
);

const weather = {
  rain,
  snow,
  blizzard,
  fog,
  embers: emberfall,
  ash,
  leaves,
  blossoms,
  fireflies,
  dust,
  sandstorm,
  bubbles,
  thunderstorm,
  clouds,
  hail,
  birds,
  bats,
};
const impact = {
  explosion,
  sparks: sparkShower,
  blood,
  "frost-nova": frostNova,
  shockwave,
  "smoke-puff": smokePuff,
  heal,
  teleport,
  "poison-cloud": poisonCloud,
};
const attack = {
  arrow,
  "fire-bolt": fireBolt,
  fireball,
  "magic-missile": magicMissile,
  "lightning-bolt": lightningBolt,
  "frost-ray": frostRay,
  "fire-breath": fireBreath,
};
const aura = { torch, burning, shield, halo };
const view = { underwater, "heat-haze": heatHaze, grade };

export const presets: Record<string, EffectData> = { ...weather, ...impact, ...attack, ...aura, ...view };

/** Weather fills the scene, an impact plays at `target`, an attack goes from `origin` to it, an aura stays on it, and a view filters all. */
export const PRESET_GROUPS = {
  weather: Object.keys(weather),
  impact: Object.keys(impact),
  attack: Object.keys(attack),
  aura: Object.keys(aura),
  view: Object.keys(view),
};
