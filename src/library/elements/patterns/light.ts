/** A small hot middle in a coloured glow, from which wisps curl. `twist` winds them up, and `warp` blows them back. It is for `vfx:orb`. */
export const corona = `
vec2 paint(Flow f) {
  vec2 p = f.p * 2.;
  p *= 1. + uWarp * (1. + p.x / (length(p) + .001)) * 2.5;
  float r = length(p), turn = atan(p.y, p.x + 1e-6) / TAU + uTwist * r * .4, body = sat(min(f.body, 1. - r * r));
  vec2 w = noise(f.p * .4 + f.seed - f.time * .2).zw - .5, q = vec2(turn, r * .14 - f.time * .3) + f.seed + w * .16 * r;
  float n = basis(q).x, wisps = thread(noise(q + .3).z, .05) * sat(body * 1.9 - 1.5 + n) * sat(r * 5.);
  float light = exp(-r * r * (55. - 32. * n) / (1. + uWarp * 7.)) * body * .85 + pow(body, 3.) * (.12 + .3 * n) + wisps * body * .5;
  return vec2(.25 + light * .8, sat(light * (1.5 + uWarp * 4.)));
}`;

/** The spark of a blow: blades of light that leave its middle, the longest along x. It is for `vfx:orb`. */
export const spikes = `
vec2 paint(Flow f) {
  vec2 p = f.p * 2. + vec2(.3, 0);
  float r = length(p) + 1e-4, turn = atan(p.y, p.x + 1e-6) / TAU, left = 1. - f.age, light = exp(-r * 14.) * left * left * 1.2;
  for (float i = 0.; i < 2.; i++) {
    float count = 9. + i * 16., h = rnd(vec2(mod(floor(turn * count), count), f.seed * 90. + i));
    float reach = (.45 + .55 * h) * (1. - .45 * left * left * left) * (.62 + .3 * p.x / r + .36 * pow(sat(p.x / r), 4.));
    float t = sat((r / reach - f.age * .9) / (1. - f.age * .9)), width = t * (1. - t) * (1. - t) * (.42 - i * .3) * left * reach;
    float gap = abs(fract(turn * count) - .5 + (fract(h * 9.) - .5) * .4) * TAU * r / count;
    light += sat(1. - gap / (width + 1e-4)) * sat(width * 90.) * (1. - i * .3);
  }
  return vec2(.25 + light * .95, sat(light * 2.6));
}`;

/** For a ribbon: threads that wander off its middle and break, around a core as bright as `relief` says. */
export const filaments = `
vec2 paint(Flow f) {
  float side = f.edge + abs(f.p.y), x = cells(f).x / 8., light = 0., body = sat(f.body * 2.5);
  for (float i = 1.; i < 5.; i++) {
    vec4 n = noise(vec2(x + f.time * .05 * i, i * .23 + f.seed));
    float gap = abs(f.p.y - (n.z - .5) * side * (1. + i * .35)), bold = sat(n.w * 5. - 2.1);
    light += (exp(-gap * 75. / (bold + .2)) * .75 + exp(-gap * 14.) * .2) * bold;
  }
  vec4 n = noise(vec2(x * 2., f.p.y * .25) + f.seed);
  float off = abs(f.p.y) / (side * (.45 + n.x) + 1e-4);
  light = (light + (exp(-off * off * 90.) * .75 + exp(-off * 4.) * .45) * uRelief * sat(f.body * 1.3)) * body;
  return vec2(.25 + light * .8, sat(light * 1.4));
}`;
