/** The GLSL that the presets' materials name. */
export const sources = {
  /** For a ramp of smoke, soot, dark red and flame. The tops of the lumps cool first, so the last fire shows in the creases. */
  billow: `
vec2 pattern(Flow f) {
  vec4 broad = noise(tiles(f, uFrequency * 0.5) - f.drift.zw);
  vec4 fine = noise(tiles(f, uFrequency) - f.drift.xy + (broad.zw - 0.5) * uWarp);
  float lump = fine.x * 0.7 + broad.x * 0.4, depth = sat(f.body - uStrength * (1.0 - lump));
  float lit = fine.y + broad.y * 0.5 - 0.75;
  float fire = depth * 1.5 + (0.6 - lump) * (0.4 + 3.0 * f.age) + lit * 0.9 + 1.25 - 5.2 * f.age + 1.4 * f.age * f.age;
  float soot = 0.33 * sat(1.25 - f.age * 1.05 - lit * 0.9 - (1.0 - depth) * 0.2);
  return vec2(soot + max(fire, 0.0), eroded(f, lump).y);
}`,
  /** Lumps that are lit from one side, with darker creases. */
  cumulus: `
vec2 pattern(Flow f) {
  vec4 broad = noise(tiles(f, uFrequency * 0.5) - f.drift.zw);
  vec4 fine = noise(tiles(f, uFrequency) - f.drift.xy + (broad.zw - 0.5) * uWarp);
  float lump = fine.x * 0.7 + broad.x * 0.4;
  return vec2(sat(0.2 + lump * 0.45 + (fine.y - 0.5) * 0.7 + (broad.y - 0.5) * 0.4 - (f.p.x + f.p.y) * 0.45), eroded(f, lump).y);
}`,
  /** Broad banks, and finer wisps that curl over them at another speed. */
  mist: `
vec2 pattern(Flow f) {
  vec2 q = tiles(f, uFrequency);
  vec4 broad = noise(q * 0.5 - f.drift.zw);
  vec4 bank = noise(q - f.drift.xy + (broad.zw - 0.5) * uWarp * 0.6);
  vec4 wisp = noise(q * 2.0 - f.drift.xy * 3.0 + (bank.zw - 0.5) * uWarp * 1.3);
  float height = broad.x * 0.4 + bank.x * 0.45 + wisp.x * (0.12 + 0.3 * bank.x) - 0.08;
  return vec2(sat(height + 0.15 + (bank.y - 0.5) * 0.5 + (wisp.y - 0.5) * 0.2), eroded(f, height * 1.5 - 0.15).y);
}`,
  /** Clouds from above, each over its shadow. The ramp begins with the shadow's colour. */
  overcast: `
float mass(vec2 q, vec2 drift) { return basis(q * 0.31 - drift).x; }
vec2 pattern(Flow f) {
  vec2 q = tiles(f, uFrequency), sun = vec2(1.3, 1.7) * uFrequency;
  vec4 broad = noise(q - f.drift.xy), fine = noise(q * 3.0 - f.drift.xy * 3.0 + broad.zw * 0.1);
  float here = mass(q, f.drift.zw), ragged = broad.x * 0.2 + fine.x * 0.09;
  float cloud = f.body - 1.15 + here + ragged, shadow = f.body - 1.13 + mass(q - sun, f.drift.zw) + broad.z * 0.2 + fine.z * 0.1;
  float cover = smoothstep(0.0, uSoftness, cloud) * 0.92, shade = smoothstep(-0.04, uSoftness * 0.7, shadow) * 0.48 * (1.0 - cover);
  float lit = 0.78 + (broad.y - 0.5) * 0.45 + (fine.y - 0.5) * 0.16 + (here - mass(q - sun * 0.2, f.drift.zw)) * 0.9;
  return vec2(sat(lit) * cover / max(cover + shade, 1e-3), (cover + shade) * sat(f.body * 8.0));
}`,
  /** A bolt that runs along x and forks, with a glow. It jumps twelve times a second. */
  fork: `
vec2 pattern(Flow f) {
  float beat = floor(f.time * 12.0) * 0.137 + f.seed * 9.0, x = f.run, light = 0.0, trunk = 0.0;
  for (int index = 0; index < 4; index++) {
    float branch = float(index), from = branch * 0.17, way = max(x - from, 0.0);
    float steps = x * 13.0 + branch * 3.3, row = beat + branch * 0.31;
    vec3 jag = vec3(basis(vec2(floor(steps) * 0.173, row)).x, basis(vec2(floor(steps + 1.0) * 0.173, row)).x, basis(vec2(x * 1.1, row)).x);
    float y = (mix(jag.x, jag.y, fract(steps)) - 0.5) * 0.1 + (jag.z - 0.5) * 0.035;
    y = y * sat(way * 12.0) + way * (fract(row * 7.0) * 0.5 + 0.25) * (index == 0 ? 0.0 : mod(branch, 2.0) * 2.0 - 1.0) + trunk * sat(1.0 - way * 8.0);
    if (index == 0) trunk = y;
    float width = index == 0 ? 1.0 - 0.75 * x : 0.6 * step(from, x) * sat(1.0 - way * 2.4);
    light += width * uSoftness * 0.05 / (abs(f.p.y - y) + uSoftness * 0.012);
  }
  light *= sat(f.body * 3.0);
  return vec2(light * 0.6, sat(light * light * 0.6));
}`,
};
