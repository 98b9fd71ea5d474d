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

/** A glossy sheet of liquid that tears into strings and drops. Bubbles swell and burst in it, as many as `relief` says. */
export const ooze = `
float goo(vec2 q) { return (noise(q).z - .5) * 1.15 + (noise(q * 2. + .3).w - .5) * .6; }
vec2 paint(Flow f) {
  vec2 w = eddies(f), q = cells(f) / 8. + f.seed + w * .034, c = cells(f) * vec2(3, 2);
  float lump = goo(q), slope = goo(q + .006) - lump, deep = f.body * .9 - .45 + lump * sat(.45 + f.body * 2.);
  float h = rnd(mod(floor(c), vec2(24, 16))), drop = sat(h * 2.5 - 1.3) * .3 * sat(f.body * 6.) * sat(-deep * 9.);
  vec2 d = (fract(c) - .5 + (fract(h * vec2(13, 29)) - .5) * .3) * vec2(1, min(widen(f), 1.5));
  deep = max(deep, (drop - length(d) - .03) * .6);
  float swirl = noise(f.p * .16 + w * .14 + f.drift.zw).z;
  float heat = .14 + .46 * smoothstep(0., .05, deep) - .38 * smoothstep(.05, .4, deep) - slope * .9 + thread(swirl, .03) * .3 * sat(deep * 5.);
  heat += smoothstep(.02, .05, slope) * bell(deep - .13, .035) * .95 + bell(length(d + drop * .3) / (drop + .001), .3) * .6;
  c = f.p * 2.8 + w * .2;
  h = rnd(floor(c));
  d = fract(c) - .5 + (fract(h * vec2(13, 29)) - .5) * .2;
  float size = .38 * sqrt(fract(f.time * .6 + h * 9.)) * smoothstep(.1, .3, deep) * sat(h * 2.5 - .7) * uRelief + .001, r = length(d) / size;
  heat += .36 * bell(r - .9, .14) + .25 * r * step(r, .85) + .9 * bell(length(d + size * .35) / size, .2);
  return over(vec2(.1, smoothstep(-.2, 0., deep) * sat(f.body * 4.) * .3), heat, smoothstep(0., .02, deep) * (.92 - .15 * sat(deep * 3.)));
}`;

/** Stones that heave out of the ground, spikes of rock that jut along the flow, and dust that blows between them. */
export const rubble = `
vec2 crag(vec2 c, float salt, float body, float chip) {
  c.x += pick(vec2(salt, floor(c.y)), 2.) * 5.;
  float h = pick(floor(c), salt);
  vec2 d = fract(c) - .5;
  d.y += d.x * (fract(h * 7.) - .5) * .4 + chip;
  float inside = min((.48 - d.x) * .52, (d.x + .48) * 1.5) - .45 * (1. - sat(body * 1.7 - h * 1.45)) - abs(d.y);
  return vec2(inside, (d.y > 0. ? d.x * .25 + .27 : d.x * .55 + .68) - (abs(d.y) > inside * 1.4 ? .09 : 0.));
}
float slab(vec4 stone, float body) { return stone.z - .08 - .9 * (1. - sat(body * 1.7 - stone.w * 1.5)); }
vec2 paint(Flow f) {
  vec2 q = f.p * .24 + f.seed, at = cells(f), w = eddies(f);
  vec4 stone = basis(q), grain = basis(q * 3.), cloud = basis(at / 8. + f.seed + w * .08 - vec2(fract(f.time * .12), 0));
  float dust = smoothstep(0., .8, f.body * .6 - .75 + cloud.y * .6 + cloud.x * .5) * sat(f.body * 4.), rough = (grain.x - .5) * .24 - .08 * bell(grain.z, .05);
  float top = .2 + stone.w * .25, bevel = min(basis(q + .006).z, top) - min(stone.z, top);
  vec2 look = over(vec2(0., bell(stone.z, .06) * sat(f.body * 3. - .4) * .6), .45 + cloud.y * .35, dust * .75);
  look = over(look, 0., smoothstep(-.2, .08, slab(basis(q - .014), f.body)) * .55 * sat(f.body * 4.));
  look = over(look, .42 + stone.w * .2 + bevel * 2.9 + rough, smoothstep(0., .03, slab(stone, f.body) + rough * .3));
  // In a swing or an orbit the stones are loose.
  for (float i = 0.; i < 2. && f.wrap.x == 0.; i++) {
    vec2 c = at + i * vec2(.37, .5), spike = crag(c, floor(f.seed * 50.) + i, f.body, (stone.w - .5) * .04);
    look = over(look, 0., smoothstep(-.09, .05, crag(c - vec2(.03, .11), floor(f.seed * 50.) + i, f.body, 0.).x) * .6 * sat(f.body * 3.));
    look = over(look, spike.y + rough, smoothstep(0., .015, spike.x));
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

/** A stone that tumbles under a fixed light, over a shadow that it leaves and falls back to. It is for `vfx:orb`. */
export const boulder = `
vec2 paint(Flow f) {
  float left = 1. - f.age, roll = f.seed * 40. + left * left * 7., top = 9., bottom = -9.;
  mat2 turn = mat2(cos(roll + vec4(0, -1.57, 1.57, 0)));
  vec2 p = f.p + .05;
  vec3 normal = vec3(0, 0, 1);
  for (float i = 0.; i < 8.; i++) {
    float h = rnd(vec2(i, f.seed * 90.)), z = (i + h) / 8.;
    vec3 n = vec3(cos(i * 2.4 + h + vec2(0, -1.57)) * sqrt(1. - z * z), z);
    n.xz *= turn;
    n *= n.z < 0. ? -1. : 1.;
    float reach = .17 + .1 * fract(h * 7.), slope = dot(n.xy, p), high = (reach - slope) / (n.z + .001);
    normal = mix(normal, n, smoothstep(.015, -.015, high - top));
    top = min(top, high);
    bottom = max(bottom, (-reach - slope) / (n.z + .001));
  }
  vec4 grain = basis(turn * p * .6 + f.seed);
  float heat = .3 + dot(normal, vec3(-.26, -.32, .26)) + (grain.x - .5) * .3 - .1 * bell(grain.z, .05);
  vec2 shadow = vec2(0., smoothstep(.32, .12, length(p - .05 - .09 * sin(sat(f.age * 1.5) * 3.14))) * .55);
  return over(shadow, max(heat, .08), smoothstep(0., .04, top - bottom));
}`;
