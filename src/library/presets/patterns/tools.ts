/** Three noises, each finer than the last and bent by it, which `loose` says how far. They drift at different speeds. */
export const layered = (loose: string, body: string) => `
vec2 pattern(Flow f) {
  vec2 q = tiles(f, uFrequency);
  float loose = uWarp * (${loose});
  vec4 broad = noise(tiles(f, uFrequency * 0.5) - f.drift.zw);
  vec4 mid = noise(q - f.drift.xy + (broad.zw - 0.5) * loose);
  vec4 fine = noise(q * 2.0 - f.drift.xy * 3.0 + (mid.zw - 0.5) * loose * 1.5);${body}
}`;

/** Four random numbers for a cell, whose coordinates are whole. */
export const DICE = `
vec4 dice(vec2 cell) {
  highp uint bits = uint(cell.x + 4096.5) * 2654435761u + uint(cell.y + 4096.5) * 1013904223u;
  bits = (bits ^ (bits >> 15)) * 1540483477u;
  bits = (bits ^ (bits >> 13)) * 1540483477u;
  return vec4((uvec4(bits) >> uvec4(24, 18, 12, 6)) & 255u) / 256.0;
}`;

/** A place on a circle shape, in its radii, so that a drawing grows with it. */
export const IN_RADII = "f.p / (length(f.p) + f.edge)";
