/** Two rows of curved fangs that draw apart, snap shut at a third of their life, and fray. It is for `vfx:orb`. */
export const jaws = `
vec2 row(vec2 look, vec2 p, float lower, float rush, float left) {
  for (float i = 0.; i < 5.; i++) {
    float at = mod(i + 3., 5.), root = .11 + at * .2 + lower * .09 * (at < 2. ? 1. : -1.), isFang = step(abs(at - 2.), .5);
    float size = mix(.46 - max(at - 2., 0.) * .07, .92 - lower * .16, isFang), t = (p.y + .56 - root * root * .42) / size;
    float side = abs(p.x) - root * (1. + (.16 - .3 * t) * t * size), width = (.075 + .045 * isFang) * (1. - pow(max(t, 0.), 1.5));
    float inside = width - abs(side), across = side * sign(p.x) / max(width, .01), there = smoothstep(-.14, .1, t * size) * left;
    float enamel = .42 + .48 * smoothstep(-.1, .6, t) - .15 * across - .2 * pow(abs(across), 4.) + .25 * bell(across + .35, .22);
    look = over(look, .6, bell(side, .06) * smoothstep(-.7, 0., t * size) * step(t, .3) * rush * .6);
    look = over(look, .03, smoothstep(-.08, .02, inside) * there * .6);
    look = over(look, enamel, smoothstep(0., .012, inside) * there);
  }
  return look;
}
vec2 paint(Flow f) {
  float shut = smoothstep(.2, .33, f.age), gape = (.55 + f.age) * (1. - shut) + .04 + .1 * smoothstep(.33, .5, f.age);
  float rush = bell(f.age - .29, .08), left = sat(f.body * 5. - basis(f.p * vec2(1.5, .5)).x * 2.5);
  vec2 p = f.p * 3.6;
  return row(row(vec2(0), vec2(p.x, gape - p.y), 1., rush, left), vec2(p.x, p.y + gape), 0., rush, left);
}`;

/** A keen line of light in a frayed glow. It thins to a hair as it ages, and keeps its colour. */
export const gash = `
vec2 paint(Flow f) {
  float fibre = basis(tiles(f, vec2(.08, 2.2))).x, deep = f.edge * (.8 + fibre * .4) - .07 * smoothstep(.4, 1., f.age);
  vec2 glow = vec2(.46, sat(f.edge * 22.) * (.35 + fibre * .5) * (1. - f.age * f.age));
  return over(glow, .5 + smoothstep(.02, .085, deep) * .55, smoothstep(.012, .04, deep)) * vec2(1, sat(f.body * 5.));
}`;
