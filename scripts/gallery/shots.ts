export const DOCS_WIDTH = 1400;

/** The grid spaces that a group's frames show, the pixels that each gets, and the frames in a row in the docs. */
export const VIEWS = {
  weather: { width: 8, height: 5.5, pixels: 80, columns: 4 },
  impact: { width: 5.5, height: 5.5, pixels: 60, columns: 6 },
  attack: { width: 9.5, height: 5.5, pixels: 50, columns: 4 },
  aura: { width: 3.5, height: 3.5, pixels: 100, columns: 4 },
};

export type Group = keyof typeof VIEWS;

const USUAL: Record<Group, number[]> = {
  weather: [40, 1500, 6000],
  impact: [80, 220, 420, 750, 1200, 1900],
  attack: [240, 440, 620, 820, 1100, 1600],
  aura: [200, 1000, 2300, 3100, 4000],
};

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
  "fire-breath": [300, 600, 1200, 1600, 1900, 2400],
};

/** The times, in ms, at which a preset is shown. The third is the one in the docs. */
export function momentsOf(name: string, group: Group): number[] {
  return OWN[name] ?? USUAL[group];
}
