/**
 * What the elements' patterns share. Each defines `paint`, and gets a body whose edge is torn into long tongues.
 * - `cells` counts eight to a tile of the material's `scale`, with x along the flow and y = 0 on the middle of a ribbon.
 * - `pick` is a random number for a cell. It repeats with the tile, so that neither scrolling nor a full turn shows a seam.
 * - `widen` is how much wider a cell is here than its `scale` says, where the flow fans out from a point.
 * - `eddies` is turbulence that lies on the map, whatever the mapping, so that a flow curls instead of running straight.
 * - `thread` is a glowing line where a noise crosses its middle.
 * - `fumes` is a torn haze, for light to shine against.
 * - `darts` are needles that fly along the flow, in so many lanes to a cell. `twinkles` are stars that come and go.
 */
export const TOOLS = `
float rnd(vec2 c) { vec3 p = fract(c.xyx * .1031 + .17); p += dot(p, p.yzx + 33.33); return fract((p.x + p.y) * p.z); }
float pick(vec2 c, float salt) { return rnd(mod(c, 8.) * 7. + salt * 13.); }
float bell(float x, float width) { return exp(-x * x / (width * width)); }
vec2 cells(Flow f) { return (tiles(f, uFrequency) - f.seed * vec2(7, 13) - f.drift.xy) * 8.; }
float widen(Flow f) { return f.wrap.y > 0. ? max(f.uv.x * TAU / f.wrap.y, .35) : 1.; }
vec2 eddies(Flow f) {
  vec2 q = f.p * sqrt(uFrequency.x * uFrequency.y) + f.seed, w = noise(q - f.drift.zw).zw - .5;
  return w + (noise(q * 2.3 + w * .16 + f.drift.zw * 2.).zw - .5) * .5;
}
float thread(float height, float width) { return width / (abs(height - .5) + width); }
float darts(vec2 q, float lanes) {
  float h = rnd(vec2(mod(floor(q.y * lanes), 8. * lanes), lanes)), x = q.x * .5 + h * 4., t = fract(x);
  float width = t * t * (1. - t) * 3. * sat(rnd(vec2(mod(floor(x), 4.), h * 99.)) * 1.7 - .6);
  return sat(1. - abs(fract(q.y * lanes) - .5) / (width + .001)) * sat(width * 5.);
}
float twinkles(vec2 c, float time) {
  float h = rnd(floor(c)), size = sat(sin((time * .7 + h * 9.) * TAU)) * sat(h * 2. - .9) * .34 + .001;
  vec2 d = abs(fract(c) - .5 + (fract(h * vec2(13, 29)) - .5) * .3) / size;
  return sat(1. - length(d)) * .05 / (d.x * d.y + .04);
}
float fumes(Flow f, vec2 w) { return sat(f.body * 1.3 - .75 + basis(cells(f) / 8. + f.seed + w * .1).x) * sat(f.body * 3.); }
vec2 over(vec2 under, float heat, float cover) {
  float all = cover + under.y * (1. - cover);
  return vec2(mix(under.x, heat, cover / max(all, .001)), all);
}
vec2 paint(Flow f);
vec2 pattern(Flow f) {
  f.body += uStrength * 1.6 * sat(f.body) * sat(1. - f.body) * (noise(tiles(f, vec2(.03, .2)) - f.drift.zw).z - .56) * 4.5;
  return paint(f);
}`;
