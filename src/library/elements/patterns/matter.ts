/** Rows of faceted spikes over hoarfrost. Each thins to nothing as the body fades. */
export const shards = `
vec2 paint(Flow f) {
  vec2 at = cells(f);
  float frost = basis(at / 8. + f.seed).x, salt = floor(f.seed * 50.);
  vec2 look = vec2(.35 + .45 * frost, sat(f.body * 1.2 - .6 * frost) * .6);
  for (float i = 0.; i < 3.; i++) {
    vec2 q = at * (i < 1. ? 2. : 1.) + i * vec2(.37, .5);
    q.x += pick(vec2(i, floor(q.y)), salt) * 5.;
    float h = pick(floor(q), salt + i);
    vec2 d = fract(q) - .5;
    d.y += d.x * (fract(h * 7.) - .5) * .7;
    float inside = min((.5 - d.x) * .58, (d.x + .5) * 1.7) - .48 * (1. - sat(f.body * 1.5 - h * .75)) - abs(d.y);
    float facet = (d.y > 0. ? .4 : .7) + d.x * .4 + (d.x + abs(d.y) * .3 < -.22 ? -.14 : 0.) + frost * .14;
    look = over(look, .1, smoothstep(-.1, .03, inside) * .55 * sat(f.body * 3.));
    look = over(look, facet + .35 * bell(d.y, .035) + .3 * bell(inside - .03, .03), smoothstep(0., .03, inside));
  }
  return look;
}`;

/** A glossy liquid with a hard edge, in which bubbles swell and burst. */
export const ooze = `
float goo(Flow f, vec2 q) { return (noise(q).z - .5) * 1.3 + (noise(q * 2. + .3 - f.drift.zw).w - .5) * .8; }
vec2 paint(Flow f) {
  vec2 q = cells(f) / 8. + f.seed;
  float lump = goo(f, q), slope = goo(f, q + .012) - lump, deep = min(f.body * .95 - .5 + lump, f.body * 1.5);
  float heat = .14 + .36 * smoothstep(0., .1, deep) + .2 * smoothstep(.25, .8, deep) + slope * .5;
  heat += smoothstep(.05, .14, slope) * bell(deep - .14, .045) * .6;
  vec2 c = f.p * 2.9;
  float h = rnd(floor(c)), size = .4 * sqrt(fract(f.time * .6 + h * 9.)) * smoothstep(.1, .4, deep) * sat(h * 2.5 - .7);
  vec2 d = fract(c) - .5 + (fract(h * vec2(13, 29)) - .5) * .2;
  float r = length(d) / max(size, .001);
  heat += .4 * bell(r - .9, .12) - .26 * step(r, .85) + .9 * bell(length(d + size * .35) / max(size, .001), .2);
  return over(vec2(.05, smoothstep(-.16, 0., deep) * sat(f.body * 4.) * .4), heat, smoothstep(0., .025, deep) * .94);
}`;

/** Broken stones with bevelled edges, and darkness between them. */
export const rubble = `
vec2 paint(Flow f) {
  vec2 q = cells(f) / 8. + f.seed;
  vec4 stone = basis(q), grain = basis(q * 3.);
  float gap = .06 + .9 * (1. - sat(f.body * 1.6 - stone.w * .6)), inside = stone.z - gap + (grain.x - .5) * .1;
  float top = gap + .14 + stone.w * .3, bevel = min(basis(q + .006).z, top) - min(stone.z, top);
  float heat = .3 + stone.w * .26 + bevel * 2.6 + (grain.x - .5) * .24 - .14 * bell(grain.z, .06);
  return over(vec2(0., sat(f.body * 2. - grain.x * .6) * .8), heat, smoothstep(0., .04, inside));
}`;

/** Thorny stems that wind over each other, and put out leaves to either side. With `warp` they cross in a tangle. */
export const vines = `
vec2 paint(Flow f) {
  vec2 look = vec2(.1, sat(f.body - .3) * .25), bend = noise(f.p * .045 + f.seed).zw - .5;
  float k = widen(f);
  for (float i = 2.; i >= 0.; i--) {
    vec2 at = cells(f) + bend.yx * sin(i * 2. + 1.) * (1.2 + uWarp * 9.);
    at = mat2(cos(i * uWarp * 5. + vec4(0, -1.57, 1.57, 0))) * at;
    float lane = floor(at.y + .5 + i / 3.), h = pick(vec2(i, lane), floor(f.seed * 50.));
    float x = at.x + h * 8., grown = sat(f.body * 1.9 - h * .5);
    float y = (at.y + i / 3. - lane) * k - .17 * min(k, 1.5) * sin(x * TAU * .375) - .07 * sin(x * TAU * .625 + f.time * TAU * .2);
    float side = mod(floor(x * 2.), 2.) * 2. - 1., thorn = sat(1. - abs(fract(x * 4. + step(0., y) * .5) - .5) * 7.);
    float width = (.07 + .08 * thorn) * grown, stem = width - abs(y);
    vec2 d = mat2(.7, -.7, .7, .7) * vec2(fract(x * 2.) * .5 - .08, y * side);
    float size = .38 * grown * min(k, 1.) * sqrt(pick(vec2(floor(x * 2.), lane), i));
    float leaf = d.x * (size - d.x) / max(size, .001) * 1.15 - abs(d.y);
    look = over(look, 0., smoothstep(-.07, .02, max(stem, leaf)) * .5 * grown);
    look = over(look, .62 - i * .07 + (d.y > 0. ? .12 : -.06) - .2 * bell(d.y, .01) + d.x * .3, smoothstep(0., .014, leaf));
    look = over(look, .17 - i * .04 + .38 * bell(y + .018, .036), smoothstep(0., .014, stem));
  }
  return look;
}`;
