/** Forked bolts that jump nine times a second, which calm mode slows to under three. */
export const arcs = `
float jag(float x, float salt) { float i = floor(x); return mix(rnd(vec2(i, salt)), rnd(vec2(i + 1., salt)), x - i) - .5; }
float spark(float gap) { return exp(-abs(gap) * 46.) * 1.25 + exp(-abs(gap) * 7.) * .36; }
vec2 paint(Flow f) {
  vec2 q = cells(f);
  float k = widen(f), light = 0.;
  for (float i = -1.; i < 2.; i++) {
    float lane = floor(q.y + .5) + i, salt = mod(lane, 8.) * 3. + mod(floor(f.time * 9.) + floor(f.seed * 40.), 40.) * 29.;
    float h = rnd(vec2(salt, 3)), x = q.x + h * 9.;
    float y = (q.y - lane) * k - min(k, 1.) * (jag(x * .9, salt) * .75 + jag(x * 3.1, salt + 1.) * .36 + jag(x * 9., salt + 2.) * .13);
    float t = fract(x * .7), fork = y - t * (rnd(vec2(floor(x * .7), salt)) - .5) * 2. - jag(x * 6., salt + 5.) * .4 * t;
    light += max(spark(y), spark(fork * 1.5) * (1. - t)) * sat(f.body * 2.4 - (lane == 0. ? 0. : h * 1.7));
  }
  return vec2(.2 + light * .85, sat(light * 1.7 + f.body * .12));
}`;

/** Wave fronts of pressed air: a bright crest that trembles, and a shadow behind it. */
export const ripples = `
vec2 paint(Flow f) {
  vec2 q = cells(f);
  vec4 broad = noise(q * vec2(.125, .125) + f.seed);
  float rays = basis(vec2(f.seed + q.x * .125, q.y * .5)).x, bow = f.wrap.y > 0. ? 0. : 1.3 * exp(-f.edge * 4.);
  float t = fract(q.x + bow + broad.z * .2 + (rays - .5) * .5 * sat(broad.w * 3. - 1.4));
  float crest = pow(t, 4.) * smoothstep(1., .92, t), power = sat(f.body * 1.7 - .7 * broad.x);
  vec2 look = vec2(.08, bell(t - .07, .13) * .5 * power);
  return over(look, .4 + crest * (.6 + .5 * rays) * power, sat(crest * (1. + rays * 1.5) + .12 * rays) * power);
}`;

/** Panes of six sides, which light up in turn. */
export const hexes = `
vec2 paint(Flow f) {
  vec2 q = cells(f), period = vec2(1, 1.732);
  // Around a point they grow as they stream away, and keep their shape.
  if (uMapping == 1.) q = vec2(atan(f.p.y, f.p.x), log(f.uv.x + .001)) * ceil(f.wrap.y / 3.4) * 8. / TAU - vec2(0, fract(f.time * .1) * 13.856);
  vec2 a = mod(q, period) - period * .5, b = mod(q - period * .5, period) - period * .5, d = dot(a, a) < dot(b, b) ? a : b;
  float h = pick(floor((q - d) * vec2(2, 1.1547) + .5), floor(f.seed * 50.));
  float shown = sat(f.body * 2.2 - h * 1.3), pulse = pow(.5 + .5 * sin(f.time * TAU * .7 + h * 60.), 3.);
  float inside = .47 * sat(.45 + shown) - max(abs(d.x), dot(abs(d), vec2(.5, .866)));
  float line = bell(inside - .025, .03), pane = step(0., inside), glint = pane * (exp(-inside * 8.) * .3 + pulse * .3);
  return vec2(.26 + line * (.5 + .3 * pulse) + glint + d.y * .15, sat(line + pane * .2 + glint + bell(inside, .1) * .3) * sat(shown * 3.) * (.3 + .7 * sat(pulse * 3. + h)));
}`;

/** Bands that wind into a spiral and will not hold still. */
export const marble = `
vec2 paint(Flow f) {
  vec2 q = cells(f);
  vec4 bend = noise(q * vec2(.0, .125) + vec2(f.uv.x * .07, f.seed) - f.drift.zw);
  vec4 fine = noise(q / 8. + (bend.zw - .5) * .2);
  float t = fract(q.x + q.y * .25 + bend.z * 2.2 + fine.w * .45), power = sat(f.body * 1.9 - .8 * bend.w - .15);
  float band = sin(t * TAU) * .5 + .5;
  return vec2(.08 + band * .46 + (bell(t - .3, .06) * .42 + bell(t - .62, .03) * .55) * power, sat(power * 1.6 - (1. - band) * .85) * .92);
}`;

/** Soft veils with one bright hem. */
export const silk = `
vec2 paint(Flow f) {
  vec2 q = cells(f);
  float light = 0.;
  for (float i = 0.; i < 3.; i++) {
    vec4 n = noise(q / 8. + i * .37 + f.seed);
    float t = fract(q.y * .5 + i / 3. + .2 * sin(q.x * TAU * .25 + i * 2.1 + f.time * TAU * .25) + n.z * .12);
    light += (pow(t, 5.) * .6 + bell(t - .96, .025) * .6) * smoothstep(1., .97, t) * sat(f.body * 1.7 - 1.4 * n.w + .2);
  }
  return vec2(.3 + light * .55, sat(light * 1.2 + f.body * .14));
}`;

/** Lines of writing between rules. Around a point they are rings, which turn against each other. */
export const script = `
vec2 paint(Flow f) {
  vec2 q = cells(f);
  float row = floor(q.y + .5), haze = basis(f.p * .22 + f.drift.zw).x;
  if (f.wrap.x + f.wrap.y > 0.) {
    row = floor(length(f.p) * uFrequency.y * 8. + .5);
    float turn = atan(f.p.y, f.p.x) / TAU + f.time * (mod(row, 2.) * .06 - .03);
    q = vec2(fract(turn) * floor(row * 7.), length(f.p) * uFrequency.y * 8.);
  }
  vec2 d = vec2(fract(q.x) - .5, q.y - row);
  float h = pick(vec2(floor(q.x), row), 1.), gap = abs(d.x + (h > .5 ? .17 : 0.));
  for (float i = 1.; i < 4.; i++) {
    float stroke = fract(h * 17. * i), lean = (floor(stroke * 3.) - 1.) * .8;
    gap = min(gap, stroke > .85 ? abs(length(d - vec2(0, i * .1 - .2)) - .17) : abs(d.y - lean * d.x + (i - 2.) * .19) * .8 + step(fract(stroke * 9.), .35));
  }
  gap = max(gap, max(abs(d.x) - .22, abs(d.y) - .28));
  float written = sat(f.body * 2.6 - h * 1.4) * (mod(row, 2.) < 1. ? 1. : 0.), rule = bell(abs(d.y) - .5, .045) * sat(f.body * 2. - haze);
  float light = (bell(gap, .055) + .3 * bell(gap, .17)) * written + rule * .6;
  return over(vec2(.1 + haze * .42, sat(f.body - .6 + haze * .8) * .5), .45 + light * .5, sat(light * 1.3));
}`;
