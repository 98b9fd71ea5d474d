import { PRESET_GROUPS } from "../../src/library/presets";

export const DOCS_WIDTH = 1400;

interface View {
  /** In grid spaces, and the pixels that each gets. */
  width: number;
  height: number;
  pixels: number;
  /** The frames in a row in the docs. */
  columns: number;
  /** In grid spaces from the target: where the caster stands, and how far east the camera looks. */
  caster?: number[];
  shift?: number;
  moments: number[];
}

const LASTING = [300, 1600, 2300, 2600, 4000, 6500];

const views = {
  weather: { width: 8, height: 5.5, pixels: 80, columns: 4, moments: [700, 2200, 3000, 3300, 6000, 9000] },
  impact: { width: 5.5, height: 5.5, pixels: 80, columns: 6, moments: [80, 220, 420, 750, 1200, 1900] },
  attack: { width: 9.5, height: 5.5, pixels: 64, columns: 4, shift: -1.9, moments: [240, 440, 620, 820, 1100, 1600] },
  aura: { width: 3.5, height: 3.5, pixels: 120, columns: 4, moments: LASTING },
  view: { width: 8, height: 5.5, pixels: 80, columns: 4, moments: LASTING },
  melee: {
    width: 5,
    height: 4,
    pixels: 110,
    columns: 4,
    caster: [-1, 0],
    shift: 0.1,
    moments: [120, 220, 300, 400, 560, 850],
  },
  ranged: { width: 9, height: 4.8, pixels: 72, columns: 4, caster: [-4.5, 0.6], shift: -1.5, moments: LASTING },
  spread: { width: 8.5, height: 5.5, pixels: 70, columns: 4, caster: [-4.5, 0.3], shift: -1.3, moments: LASTING },
  field: { width: 7.5, height: 5, pixels: 80, columns: 4, caster: [-5, -1.4], shift: -2.7, moments: LASTING },
} satisfies Record<string, View>;

export type Group = keyof typeof views;
export const VIEWS: Record<Group, View> = views;

const FORM_GROUPS: Partial<Record<Group, string[]>> = {
  melee: ["slash", "thrust", "smash", "bite", "claw"],
  impact: ["cast", "hit", "burst", "zone"],
  spread: ["cone", "line"],
  ranged: ["throw", "shot", "bolt", "ray"],
  aura: ["aura"],
  field: ["wall"],
};

/** By the name of a preset or of a form. */
const OWN: Record<string, number[]> = {
  sparks: [40, 110, 200, 420, 640, 900],
  "frost-nova": [160, 340, 500, 800, 1300, 2000],
  shockwave: [60, 140, 260, 450, 800, 1400],
  heal: [150, 420, 900, 1150, 1450, 1800],
  teleport: [200, 400, 560, 860, 1050, 1400],
  "poison-cloud": [200, 700, 1500, 2300, 3000, 3600],
  arrow: [80, 180, 270, 380, 520, 1000],
  fireball: [440, 960, 1420, 1700, 2000, 2600],
  "magic-missile": [260, 600, 860, 1040, 1220, 1450],
  "lightning-bolt": [240, 380, 470, 640, 860, 1400],
  "frost-ray": [240, 440, 760, 1000, 1300, 1900],
  slash: [110, 180, 240, 330, 450, 620],
  thrust: [70, 150, 220, 310, 430, 600],
  smash: [130, 220, 290, 400, 580, 900],
  bite: [110, 190, 260, 370, 500, 680],
  claw: [130, 200, 280, 400, 560, 740],
  throw: [200, 340, 470, 600, 720, 950],
  shot: [150, 300, 400, 520, 640, 900],
  cast: [200, 430, 660, 820, 1020, 1300],
  bolt: [220, 430, 540, 790, 940, 1250],
  ray: [220, 380, 540, 850, 1180, 1500],
  zone: LASTING,
  hit: [50, 140, 280, 460, 720, 1100],
  burst: [220, 340, 540, 850, 1250, 1900],
  cone: [280, 460, 720, 1020, 1350, 1950],
  line: [240, 350, 540, 820, 1150, 1750],
  "fire-breath": [300, 600, 1200, 1600, 1900, 2400],
};

const formOf = (name: string) => name.split(".")[0];

export function groupOf(name: string): Group {
  const groups = [...Object.entries(PRESET_GROUPS), ...Object.entries(FORM_GROUPS)] as [Group, string[]][];
  return groups.find(([, names]) => names.includes(formOf(name)))?.[0] ?? "attack";
}

/** The times, in ms, at which an effect is shown. The third is the one in the docs. */
export function momentsOf(name: string): number[] {
  return OWN[formOf(name)] ?? VIEWS[groupOf(name)].moments;
}
