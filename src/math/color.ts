/** Blends two 0xRRGGBB colours channel by channel. */
export function mixColors(from: number, to: number, share: number): number {
  let color = 0;
  for (let shift = 0; shift <= 16; shift += 8) {
    const start = (from >> shift) & 255;
    color |= Math.round(start + (((to >> shift) & 255) - start) * share) << shift;
  }
  return color;
}
