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

/** Fronts of pressed air in a storm cloud. With `warp`, where nothing gives them a middle, they break out here and there. */
export const ripples = `
vec2 front(vec2 look, float behind, float rays, float power) {
  float wake = exp(-behind * (7. - 5.5 * rays)) * smoothstep(-.025, .005, behind);
  float crest = bell(behind - .015, .012 + .03 * power) + .3 * bell(behind - .16, .014);
  look = over(look, .04, bell(behind + .06, .07) * .45 * power);
  return over(look, .42 + (wake * .35 + crest * .38) * power, sat(wake * (.35 + rays * .7) + crest * .8) * power);
}
vec2 paint(Flow f) {
  vec2 q = cells(f), at = f.p * .13 + f.seed + eddies(f) * .03;
  vec4 broad = noise(q / 8. + f.seed), cloud = noise(at - f.drift.zw), fine = noise(at * 2.7 + f.drift.zw);
  float body = sat(f.body), storm = smoothstep(0., .5, body * .9 - .85 + cloud.x * .6 + fine.x * .3) * sat(body * 4.);
  vec2 look = vec2(.1 + cloud.x * .2 + (cloud.y - .5) * .5 + (fine.y - .5) * .25, storm * (uWarp > 0. ? .75 : .4));
  if (uWarp > 0. && f.wrap.y == 0.) {
    for (float i = 0.; i < 4.; i++) {
      vec2 c = f.p * (.42 + i * .06) + i * vec2(.37, .61), d = fract(c) - .5;
      float t = fract(f.time * .8 + rnd(floor(c) + i)), rays = basis(vec2(atan(d.y, d.x) / TAU * 3., i * .3)).x;
      look = front(look, (.47 * sqrt(t) - length(d)) * 2.6, rays, sat(2. - 2. * t) * sat(body * 3.) * sat(.2 + broad.z * 1.3));
    }
    return look;
  }
  float bow = f.wrap.y > 0. ? 0. : f.wrap.x > 0. ? 1.6 * exp(-f.edge * 3.) : 1.6 * pow(abs(f.p.y) / (f.edge + abs(f.p.y)), 2.);
  float phase = q.x + bow + broad.z * .1 + .16 * sin(q.x * TAU * .375), rays = basis(vec2(f.seed + q.x * .125, q.y * .5)).x;
  float power = sat(body * 2.3 - 1.3 * noise(vec2(floor(phase) * .375, q.y * .125) + f.seed).z);
  look = over(look, .8, darts(q, 5.) * sat(body * 2. - .4) * .6);
  return front(look, .85 - fract(phase), rays, power * smoothstep(0., .2, fract(phase) + step(.5, fract(phase))));
}`;

/** Darts of light, and panes of six sides that flash up and fall away. With `warp` it stands as a field with a hard rim. */
export const hexes = `
vec2 paint(Flow f) {
  // Around a point the panes crowd towards the rim and are clear in the middle, as on a dome.
  float body = sat(f.body), rim = f.wrap.y > 0. ? sat(f.run * f.run) : .5, field = step(.001, uWarp);
  vec2 q = f.p * (2.5 + 1.1 * rim * rim * field), period = vec2(1, 1.732);
  vec2 a = mod(q, period) - period * .5, b = mod(q - period * .5, period) - period * .5, d = dot(a, a) < dot(b, b) ? a : b;
  float h = rnd(floor((q - d) * vec2(2, 1.1547) + .5));
  float wave = smoothstep(.45, .8, noise((q - d) * .035 + f.seed + fract(f.time * .09)).z + (h - .5) * .35);
  float shown = sat(body * 3. - h * 1.3) * mix(step(.35, fract(h * 7.)), 1., field);
  float inside = .48 * mix(sat(.3 + shown * (.4 + wave)), 1., field) - max(abs(d.x), dot(abs(d), vec2(.5, .866)));
  float pane = smoothstep(0., .02, inside) * (.1 + exp(-inside * 9.) * .3 + .25 * sat(-d.x - d.y * 1.5));
  float light = (bell(inside - .01, .022) * (.14 + .55 * wave) + pane * (.15 + wave)) * sat(shown * 3.) * sat(.4 + rim);
  vec2 flow = cells(f);
  light += (darts(flow, 2.) * .85 + darts(flow + 3., 5.) * .45) * sat(body * 2. - .2) * (1. - field) + body * body * (.22 - .14 * field);
  float skin = f.edge - .2, sheen = .45 + noise(f.p * .05 - fract(f.time * .11)).z;
  light = mix(light, light * smoothstep(0., .03, skin) + (bell(skin, .018) * .6 + exp(-abs(skin) * (skin > 0. ? 7. : 18.)) * .4) * sheen * sat(body * 8.), field);
  return vec2(.16 + light * .9, sat(light * 1.6 + body * .2));
}`;

/** Sheaves of fine lines that wind into a spiral, fan out and pinch together. Their fringes take the first colour of the ramp. */
export const marble = `
vec2 paint(Flow f) {
  vec2 q = cells(f), w = eddies(f);
  vec4 bend = noise(q / 8. + f.seed);
  float along = f.wrap.y > 0. ? q.x + q.y * .125 : q.y + .3 * sin(q.x * TAU * .25);
  float t = fract(along + w.x * .22 + bend.z * .75) - .5, spread = (bend.w - .5) * .3 + w.y * .05, lines = 0.;
  float body = sat(f.body), power = sat(body * 2. - bend.x * .7), wide = abs(spread) * 2.4 + .05;
  for (float i = -2.; i < 3.; i++) lines += bell(t - i * spread, .017) * (.62 - abs(i) * .1);
  float light = (min(lines, 1.3) * .62 + bell(t, wide) * .3 + bell(t, .28) * .2) * power * smoothstep(.5, .38, abs(t));
  vec2 look = over(vec2(.24 + bend.x * .16, body * .42), .42 + light * .62, sat(light * 1.9));
  return over(look, 0., bell(t + wide + .02, .028) * sat(power * 1.5 - w.y * 2. - .5) * .85);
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

/** Soft veils that cross each other, each with one bright hem, and stars between them. */
export const silk = `
vec2 paint(Flow f) {
  vec2 q = cells(f), w = eddies(f);
  float light = 0., hems = 0., body = sat(f.body);
  for (float i = 0.; i < 3.; i++) {
    vec4 n = noise(q / 8. + i * .37 + f.seed);
    float t = fract(q.y * .375 + q.x * (i - 1.) * .125 + i / 3. + n.z * .3 + .1 * sin(q.x * TAU * .25 + i * 2.1 + f.time * TAU * .25) + w.x * .05);
    float shown = sat(body * 1.5 - 1.7 * n.w + .45) * sat(body * 2.5);
    light += pow(t, 3.5) * smoothstep(1., .94, t) * shown * (.45 + .9 * basis(vec2(q.x / 8., t * 1.5 + i)).x);
    hems += (bell(t - .94, .012) + .3 * bell(t - .92, .06)) * shown * shown;
  }
  hems += twinkles(f.p * 1.9, f.time) * sat(body * 5.) * 1.3;
  return vec2(.2 + body * .12 + light * .4 + hems * .42, sat(light * .75 + hems * .8 + body * .26));
}`;
