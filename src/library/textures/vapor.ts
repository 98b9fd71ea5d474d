import { clouds, length, lumps, ramp, type Drawing, type Ink } from "./drawing";

/** Billows on billows. Each frame takes another part of the noise. */
function billows(x: number, y: number, frame: number): number {
  const u = x * 0.19 + frame * 0.29;
  const v = y * 0.19 + frame * 0.53;
  return lumps(u, v) * 0.62 + lumps(u * 2.3, v * 2.3) * 0.26 + clouds(u * 2.5, v * 2.5) * 0.3;
}

function smoke(x: number, y: number, r: number, frame: number): Ink {
  const height = billows(x, y, frame);
  const slope = billows(x + 0.05, y + 0.05, frame) - height;
  return [ramp(0, 0.8, height + 0.56 - r * 1.25) * ramp(1, 0.8, r), 0.52 + height * 0.48 + slope * 1.1];
}

/** Burning gas from above: bright folds between dark pockets, torn at the edge. */
function flame(x: number, y: number, r: number, frame: number): Ink {
  const u = x + clouds(x * 0.3 + frame * 0.37, y * 0.3) * 0.75;
  const v = y + clouds(x * 0.3, y * 0.3 + frame * 0.21 + 0.5) * 0.75;
  const folds = 1 - billows(u * 1.5, v * 1.5, frame + 4);
  const heat = folds * 1.15 + 0.62 - (r + length(u, v)) * 0.52;
  return [ramp(0.08, 0.42, heat) * (0.5 + heat * 0.6) * ramp(1, 0.8, r), 0.62 + heat * 0.5];
}

function tongue(x: number, y: number, _r: number, frame: number): Ink {
  const along = (x + 1) / 2;
  const bent = y + (Math.sin(x * 4 + frame * 2.1) * 0.25 + clouds(x * 0.35 + frame * 0.3, y * 0.25) * 0.9) * along;
  const width = Math.sqrt(along) * (1 - along) ** 1.3 * 2.5;
  const heat = width - Math.abs(bent) + clouds(x * 0.25, bent * 0.6 + frame * 0.4) * width * along * 1.5;
  return [ramp(0, 0.35, heat) * ramp(-1, -0.3, x) * ramp(1, 0.85, Math.abs(y)), 0.78 + heat * 0.4];
}

export const VAPOR = {
  smoke: [smoke, 128, 128, 4],
  flame: [flame, 128, 128, 4],
  tongue: [tongue, 96, 56, 4],
  fog: [
    (x, y, r, frame) => {
      const drift = clouds(x * 0.25 + 0.5, y * 0.25 + frame * 0.3) * 0.25;
      const wisps = clouds(x * 0.35 + drift + frame * 0.4, y * 0.7 + drift);
      return [ramp(1, 0.25, r) * (0.52 + wisps * 1.4), 0.92 + wisps * 0.4];
    },
    160,
    160,
    3,
  ],
} satisfies Record<string, Drawing>;
