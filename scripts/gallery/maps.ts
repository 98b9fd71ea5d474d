import { hashUnit } from "../../src/math/random";

export const MAP_SIZE = 1600;

/** Flagstones, half a grid space high, of about one hue and lightness. */
function floor(hue: number, saturation: number, lightness: number): string {
  let stones = "";
  for (let row = 0; row < MAP_SIZE / 50; row++) {
    for (let x = -50 * (row % 2); x < MAP_SIZE; x += 100) {
      const fill = `hsl(${hue + 10 * hashUnit(row, x)} ${saturation}% ${lightness + 5 * hashUnit(x, row)}%)`;
      stones += `<rect x="${x + 1}" y="${row * 50 + 1}" width="98" height="48" rx="4" fill="${fill}"/>`;
    }
  }
  const mortar = `<rect width="100%" height="100%" fill="hsl(${hue} ${saturation}% ${lightness * 0.84}%)"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${MAP_SIZE}" height="${MAP_SIZE}">${mortar}${stones}</svg>`;
}

export const MAPS = {
  light: { picture: floor(36, 30, 76), darknessLevel: 0 },
  mid: { picture: floor(48, 9, 41), darknessLevel: 0 },
  dark: { picture: floor(212, 12, 20), darknessLevel: 0.25 },
};
