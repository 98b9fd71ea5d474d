/** Forked bolts that jump nine times a second, which calm mode slows to under three. */
export const arcs = `
float jag(float x, float salt) { float i = floor(x); return mix(rnd(vec2(i, salt)), rnd(vec2(i + 1., salt)), x - i) - .5; }
float spark(float gap) { return exp(-abs(gap) * 50.) * 1.3 + exp(-abs(gap) * 7.5) * .42; }
vec2 paint(Flow f) {
  vec2 q = cells(f);
  float k = widen(f), light = 0., beat = mod(floor(f.time * 9.) + floor(f.seed * 40.), 40.);
  for (float i = -1.; i < 2.; i++) {
    float lane = floor(q.y + .5) + i, salt = mod(lane, 8.) * 3. + beat * 29.;
    float h = rnd(vec2(salt, 3)), x = q.x + h * 9., bold = .75 + .5 * jag(x * .8, salt + 7.) + (lane == 0. ? .35 : 0.);
    float y = (q.y - lane) * k - min(k, 1.) * (jag(x * .9, salt) * .8 + jag(x * 3.1, salt + 1.) * .4 + jag(x * 9., salt + 2.) * .15);
    float t = fract(x * .7), fork = y - t * (rnd(vec2(floor(x * .7), salt)) - .5) * 2.4 - jag(x * 7., salt + 5.) * .45 * t;
    float u = fract(x * 1.3), twig = y + u * (rnd(vec2(floor(x * 1.3), salt + 9.)) - .5) * 1.8 - jag(x * 13., salt + 4.) * .3 * u;
    float forks = max(spark(fork * 1.7) * (1. - t), spark(twig * 2.6) * (1. - u) * .9);
    light += max(spark(y / bold), forks) * sat(f.body * 2.4 - (lane == 0. ? 0. : h * 1.7));
  }
  return vec2(.14 + light * .85, sat(light * 1.9 + f.body * .14));
}`;

/** Wave fronts of pressed air: a bright crest that trembles, streaks in its wake, and a shadow before it. */
export const ripples = `
vec2 paint(Flow f) {
  vec2 q = cells(f);
  vec4 broad = noise(q / 8. + f.seed);
  float rays = basis(vec2(f.seed + q.x * .125, q.y * .5)).x, bow = f.wrap.y > 0. ? 0. : 1.3 * exp(-f.edge * 4.);
  float t = fract(q.x + bow + broad.z * .16 + (rays - .5) * .45 * sat(broad.w * 3. - 1.4)), power = sat(f.body * 2. - .8 * broad.x);
  float crest = pow(t, 3.5) * smoothstep(1., .95, t), lines = bell(t - .93, .03) + .4 * bell(t - .72, .018) + .2 * bell(t - .55, .014);
  vec2 look = vec2(.1, (bell(t - .05, .16) * .45 + .2) * power);
  return over(look, .3 + (crest * (.25 + .5 * rays) + lines * .45) * power, sat(crest * (.4 + rays * 1.4) + lines) * power);
}`;

/** Panes of six sides, like dark glass, through which waves of light run. */
export const hexes = `
vec2 paint(Flow f) {
  // Around a point they crowd towards the rim and are clear in the middle, as on a dome.
  float rim = f.wrap.y > 0. ? sat(f.run * f.run) : .6;
  vec2 q = f.p * uFrequency.x * (6.2 + 3. * rim), period = vec2(1, 1.732);
  vec2 a = mod(q, period) - period * .5, b = mod(q - period * .5, period) - period * .5, d = dot(a, a) < dot(b, b) ? a : b;
  float h = rnd(floor((q - d) * vec2(2, 1.1547) + .5)), wave = pow(.5 + .5 * sin(length(q - d) * .9 - f.time * TAU * .8 + h * 2.5), 3.);
  float shown = sat(f.body * 2.2 - h * 1.6 + wave * .5 * sat(f.body * 3.)), facet = atan(d.y, d.x) / TAU * 6. + .5;
  float inside = .48 * sat(.35 + shown) - max(abs(d.x), dot(abs(d), vec2(.5, .866))), pane = step(0., inside);
  float line = bell(inside - .012, .02), cut = pane * step(.6, fract(h * 7.)) * rnd(vec2(floor(facet), h * 90.));
  float light = line * (.5 + .5 * wave) + exp(-abs(inside) * 11.) * (.16 + .2 * wave) + (cut * .3 + pane * .1) * (.3 + wave);
  light *= sat(shown * 2.5) * sat(.4 + rim + wave);
  float streak = thread(noise(tiles(f, uFrequency * vec2(.15, .8)) - vec2(fract(f.time * .3), 0)).z, .014);
  light += streak * streak * sat(f.body * 1.4 - .3) * .5;
  return vec2(.14 + light * .95, sat(light * 1.9 + sat(f.body) * .22));
}`;

/** Bands that wind into a spiral and will not hold still. Each has a fringe of the ramp's last colour, as through a prism. */
export const marble = `
vec2 paint(Flow f) {
  vec2 q = cells(f), w = eddies(f);
  vec4 bend = noise(q / 8. + f.seed);
  float phase = q.x + q.y * .125 + w.x * .3 + bend.z * .9 + (f.wrap.y > 0. ? 0. : 1.2 * exp(-f.edge * 3.)), t = fract(phase);
  float bold = clamp(noise(vec2(floor(phase) * .375, q.y * .25) + f.seed).z * 3. - .6, .35, 1.), power = sat(f.body * 2.2 - bend.w * 1.);
  float band = bell(t - .5, .1 + .16 * bold), crest = bell(t - .58, .025 + .04 * bold) * (.3 + .7 * bold);
  float echo = thread(basis(q / 8. + w * .1).x, .02);
  vec2 look = vec2(.1 + (band * (.2 + .2 * bold) + crest * .36 + echo * echo * .42) * sat(power * 1.5), sat(power * (.26 + band * .6 + crest + echo * .6)));
  return over(look, 1., bell(t - .76, .025) * sat(power * 1.8 - bend.x * 1.2) * bold);
}`;

/** Beams of light: broad ones, and fine ones that slide over them. */
export const shafts = `
vec2 paint(Flow f) {
  vec2 q = cells(f) / 8. + f.seed;
  float broad = noise(q + f.drift.zw * vec2(1, 0)).z, fine = basis(q * vec2(1, 3) - f.drift.zw).x;
  float ray = smoothstep(.35, .9, broad) * .45 + fine * fine * .6;
  float light = sat(f.body) * sat(f.body * 1.2 - .55 + ray * 1.1) * (.35 + ray);
  return vec2(.16 + light * .9, sat(light * 1.7 + f.body * .18));
}`;

/** Soft veils with one bright hem. */
export const silk = `
vec2 paint(Flow f) {
  vec2 q = cells(f), w = eddies(f);
  float light = 0., hems = 0.;
  for (float i = 0.; i < 3.; i++) {
    vec4 n = noise(q / 8. + i * .37 + f.seed);
    float t = fract(q.y * .5 + i / 3. + .22 * sin(q.x * TAU * .25 + i * 2.1 + f.time * TAU * .25) + w.x * .09);
    float shown = sat(f.body * 1.7 - 1.5 * n.w + .3) * sat(f.body * 3.);
    light += pow(t, 3.) * smoothstep(1., .93, t) * shown * (.7 + .5 * basis(vec2(q.x / 8., t * .5 + i)).x);
    hems += bell(t - .93, .022) * shown * shown;
  }
  return vec2(.14 + light * .48 + hems * .34, sat(light * .85 + hems * .7 + f.body * .14));
}`;
