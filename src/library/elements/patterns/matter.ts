/** Faceted spikes of three sizes over a freezing mist. Each thins to nothing as the body fades. */
export const shards = `
vec2 paint(Flow f) {
  vec2 at = cells(f);
  float frost = basis(f.p * .2 + eddies(f) * .1 - f.drift.zw).x, salt = floor(f.seed * 50.);
  vec2 look = vec2(.5 + .55 * frost, sat(f.body * 1.3 - .9 * (1. - frost)) * .6);
  for (float i = 0.; i < 3.; i++) {
    float size = i < 1. ? 2. : i < 2. ? 1. : .625;
    vec2 q = at * size + i * vec2(.37, .5);
    q.x += rnd(vec2(mod(floor(q.y), 8. * size), salt + i)) * 5.;
    float h = rnd(mod(floor(q), 8. * size) * 7. + salt + i);
    vec2 d = fract(q) - .5;
    d.y += d.x * (fract(h * 7.) - .5) * .8;
    float inside = min((.5 - d.x) * .5, (d.x + .5) * 1.5) - .42 * (1. - sat(f.body * 1.6 - h * (.9 + i * .1))) - abs(d.y);
    float facet = (d.y > 0. ? .3 : .6) + d.x * .55 + (d.x + abs(d.y) * .5 < -.2 ? -.12 : 0.) + (abs(d.y) > inside * 1.6 ? .1 : 0.);
    facet += (frost - .5) * .3 + .4 * pow(.5 + .5 * sin(d.x * 5. + d.y * 7. - f.time * TAU * .5 + h * 40.), 12.);
    look = over(look, .08, smoothstep(-.12, .03, inside) * .5 * sat(f.body * 3.));
    look = over(look, facet + .4 * bell(d.y, .02) + .28 * bell(inside - .02, .016), smoothstep(0., .016, inside) * .93);
  }
  return look;
}`;

/** A glossy liquid that tears into strings. Bubbles swell and burst in it, as many as `relief` says. */
export const ooze = `
float goo(vec2 q) { return (noise(q).z - .5) * 1.25 + (noise(q * 2. + .3).w - .5) * .75 + (noise(q * 4.).z - .5) * .25; }
vec2 paint(Flow f) {
  vec2 w = eddies(f), q = cells(f) / 8. + f.seed + w * .045;
  float lump = goo(q), slope = goo(q + .01) - lump, deep = min(f.body * .85 - .52 + lump, f.body * 1.5);
  float heat = .16 + .44 * smoothstep(0., .07, deep) - .3 * smoothstep(.08, .5, deep) + slope * .7;
  heat += thread(basis(q + w * .12).x, .035) * .3 * sat(deep * 4.) + smoothstep(.06, .13, slope) * bell(deep - .13, .04) * .65;
  vec2 c = f.p * 3.4 + w * .3;
  float h = rnd(floor(c)), size = .38 * sqrt(fract(f.time * .6 + h * 9.)) * smoothstep(.1, .3, deep) * sat(h * 2.5 - .7) * uRelief;
  vec2 d = fract(c) - .5 + (fract(h * vec2(13, 29)) - .5) * .2;
  float r = length(d) / max(size, .001);
  heat += .42 * bell(r - .9, .14) + .2 * r * step(r, .85) + .9 * bell(length(d + size * .35) / max(size, .001), .2);
  return over(vec2(.05, smoothstep(-.16, 0., deep) * sat(f.body * 4.) * .35), heat, smoothstep(0., .02, deep) * .9);
}`;

/** Broken stones with bevelled edges, and spikes of rock that jut from them along the flow. */
export const rubble = `
vec2 paint(Flow f) {
  vec2 q = f.p * .3 + f.seed, at = cells(f);
  vec4 stone = basis(q), grain = basis(q * 2.5);
  float gap = .06 + .9 * (1. - sat(f.body * 1.7 - stone.w * .8)), inside = stone.z - gap + (grain.x - .5) * .1;
  float top = gap + .14 + stone.w * .3, bevel = min(basis(q + .006).z, top) - min(stone.z, top);
  float rough = (grain.x - .5) * .24 - .12 * bell(grain.z, .06);
  vec2 look = vec2(0., sat(f.body * 1.6 - grain.x * .6) * .6 + bell(stone.z, .07) * sat(f.body * 5.) * .4);
  look = over(look, .26 + stone.w * .22 + bevel * 2.4 + rough, smoothstep(0., .04, inside));
  for (float i = 0.; i < 2.; i++) {
    vec2 c = at + i * vec2(.37, .5);
    c.x += pick(vec2(i, floor(c.y)), 2.) * 5.;
    float h = pick(floor(c), floor(f.seed * 50.) + i);
    vec2 d = fract(c) - .5;
    d.y += d.x * (fract(h * 7.) - .5) * .5 + (grain.w - .5) * .04;
    float spike = min((.5 - d.x) * .5, (d.x + .5) * 2.) - .45 * (1. - sat(f.body * 1.6 - h * 1.3)) - abs(d.y);
    float facet = (d.y > 0. ? .3 : .58) + d.x * .42 + (abs(d.y) > spike * 1.5 ? -.08 : 0.) + .2 * bell(d.y, .025) + rough;
    look = over(look, 0., smoothstep(-.12, .02, spike) * .6 * sat(f.body * 3.));
    look = over(look, facet, smoothstep(0., .02, spike));
  }
  return look;
}`;

/** Thorny stems that wind over each other, and put out leaves to either side. With `warp` they cross in a tangle. */
export const vines = `
vec2 paint(Flow f) {
  vec2 look = vec2(.08, sat(f.body - .3) * .3);
  float k = widen(f), bark = basis(f.p * .7).x - .5;
  for (float i = 3.; i >= 0.; i--) {
    vec2 at = mat2(cos(i * uWarp * 4. + vec4(0, -1.57, 1.57, 0))) * cells(f);
    at.y += (.16 + uWarp * 2.) * sin(at.x * TAU * .125 + i * 2.4) * min(i, 1.);
    float lane = floor(at.y + .5 + i / 4.), h = pick(vec2(i, lane), floor(f.seed * 50.));
    float x = at.x + h * 8., grown = sat(f.body * 2. - h * .7);
    float y = (at.y + i / 4. - lane) * k - .16 * min(k, 1.5) * sin(x * TAU * .5) - .08 * sin(x * TAU * .875 + f.time * TAU * .3);
    float side = mod(floor(x * 2.), 2.) * 2. - 1., thorn = sat(1. - abs(fract(x * 4. + step(0., y) * .5) - .5) * 8.);
    float width = (.035 + i * .014 + .07 * thorn) * grown, stem = width - abs(y), kind = pick(vec2(floor(x * 2.), lane), i);
    vec2 d = mat2(.7, -.7, .7, .7) * vec2(fract(x * 2.) * .5 - .08, y * side);
    float size = .42 * grown * min(k, 1.) * sqrt(kind) * step(i, 2.5);
    float leaf = d.x * (size - d.x) / max(size, .001) * max(1.5 - d.x * 2., .5) - abs(d.y);
    float veins = bell(d.y, .008) + .5 * bell(fract((d.x - abs(d.y)) * 14.) - .5, .14);
    look = over(look, 0., smoothstep(-.08, .02, max(stem, leaf)) * .5 * grown);
    look = over(look, .56 - i * .07 + fract(kind * 9.) * .16 + (d.y > 0. ? .08 : -.05) - .12 * veins + d.x * .4, smoothstep(0., .012, leaf));
    look = over(look, (i < 1.5 ? .34 : .13) + (i < 1.5 ? .34 : .17) * bell(y + .015, .03) + bark * .16, smoothstep(0., .012, stem));
  }
  return look;
}`;
