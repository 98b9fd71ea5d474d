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

/** Fronts of pressed air in a storm cloud. With `warp`, where nothing gives them a middle, they run out from a quivering spine. */
export const ripples = `
vec2 front(vec2 look, float behind, float rays, float power) {
  float wake = exp(-behind * (7. - 5.5 * rays)) * smoothstep(-.025, .005, behind);
  float crest = bell(behind - .015, .01 + .045 * power * rays) * (.5 + rays) + .3 * bell(behind - .16, .014);
  look = over(look, .04, bell(behind + .06, .07) * .45 * power);
  return over(look, .42 + (wake * .35 + crest * .38) * power, sat(wake * (.35 + rays * .7) + crest * .8) * power);
}
vec2 paint(Flow f) {
  vec2 q = cells(f), at = f.p * .13 + f.seed + eddies(f) * .03;
  vec4 broad = noise(q / 8. + f.seed), cloud = noise(at - f.drift.zw), fine = noise(at * 2.7 + f.drift.zw);
  float body = sat(f.body), storm = smoothstep(0., .35, body * .8 - .65 + cloud.x * .6 + fine.x * .3) * sat(body * 4.);
  vec2 look = vec2(max(.04 + cloud.x * .2 + (cloud.y - .5) * .6 + (fine.y - .5) * .3, 0.), storm * (uWarp > 0. ? .75 : .36));
  if (uWarp > 0. && f.wrap.y == 0.) {
    float bars = basis(vec2(f.p.x * .45, fract(f.time * .25))).x, off = abs(f.p.y);
    for (float i = 0.; i < 2.; i++) {
      float x = f.p.x * .45 + i * .5, along = fract(x) - .5, t = fract(length(vec2(along * 1.7, off + .35)) * 1.5 - f.time * 1.3 + rnd(vec2(floor(x), i)));
      look = front(look, (.85 - t) * .7, bars, sat(body * 3.) * smoothstep(0., .2, t) * smoothstep(.45, .12, abs(along)) * sat(off * 3.));
    }
    float loud = sat(noise(vec2(f.p.x * .11, fract(f.time * .2))).z * 2.4 - .6) * bars * bars * body * .9 + .05;
    float spine = sat(1. - off / loud) * (.65 + .35 * cos(f.p.x * 75.)) + exp(-off * 9.) * .3;
    return over(look, .45 + spine * .7, sat(spine * 2.2) * sat(body * 2.));
  }
  float bow = f.wrap.y > 0. ? 0. : f.wrap.x > 0. ? 1.6 * exp(-f.edge * 3.) : 1.6 * pow(abs(f.p.y) / (abs(f.edge) + abs(f.p.y) + 1e-4), 2.);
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
  float wave = smoothstep(.38, .72, noise((q - d) * .035 + f.seed + fract(f.time * .09)).z + (h - .5) * .35);
  float shown = sat(body * 3. - h * 1.3) * mix(step(.35, fract(h * 7.)), 1., field);
  float inside = .48 * mix(sat(.3 + shown * (.4 + wave)), 1., field) - max(abs(d.x), dot(abs(d), vec2(.5, .866)));
  float pane = smoothstep(0., .02, inside) * (.1 + exp(-inside * 9.) * .3 + .25 * sat(-d.x - d.y * 1.5));
  float light = (bell(inside - .01, .022) * (.16 + .5 * wave) + pane * (.15 + wave)) * sat(shown * 3.) * sat(.4 + rim);
  vec2 flow = cells(f);
  light += (darts(flow, 2.) * .85 + darts(flow + 3., 5.) * .45) * sat(body * 2. - .2) * (1. - field) + body * body * (.16 - .12 * field);
  float skin = f.edge - .2, sheen = .15 + 1.2 * smoothstep(.3, .75, noise(f.p * .06 - fract(f.time * .11)).z);
  light = mix(light, light * smoothstep(0., .03, skin) + (bell(skin, .018) * .6 + exp(-abs(skin) * (skin > 0. ? 7. : 18.)) * .4) * sheen * sat(body * 8.), field);
  return over(vec2(.02, mix(sat(body * 1.2 - basis(flow / 8. + f.seed).x), body * .6, field) * .5), .24 + light * .95, sat(light * 1.4));
}`;

/** Veils that wind into a spiral and fan out into fine lines, seen double: once more in the first colour of the ramp. */
export const marble = `
float veil(float t, float spread) {
  float off = fract(t) - .5, x = off / (spread + (spread < 0. ? -.02 : .02)), lines = pow(.5 + .5 * cos(x * TAU * 4.), 4.) * smoothstep(.06, .2, abs(spread));
  return bell(off, .016) * .55 + bell(off, .09) * .24 + step(0., x) * sat(1.1 - x) * (.24 + lines * .34);
}
vec2 paint(Flow f) {
  vec2 q = cells(f), w = eddies(f);
  vec4 bend = noise(q / 8. + f.seed);
  bool isRound = f.wrap.y > 0.;
  float way = (isRound ? q.y : q.x) * TAU * .25 + f.time * TAU * .2, body = sat(f.body), haze = fumes(f, w);
  float t = (isRound ? q.x + q.y * .25 : q.y + .5) + bend.z * .22 + (isRound ? .07 : .24) * sin(way);
  float light = veil(t, clamp((bend.w - .5) * .7 + .22 * sin(way * .5 + 1.), -.42, .42)) * sat(body * 2.2 - bend.x * .9);
  float echo = veil(t + .2 + .2 * sin(way * 1.5), .22 * cos(way)) * sat(body * 2. - bend.z * 1.3);
  float folds = noise(q / 8. + f.seed + w * .07).w, fold = pow(fract(folds * 5.), 3.) * smoothstep(1., .88, fract(folds * 5.));
  vec2 look = vec2(.19 + haze * (fold * .5 * bend.x + .07 * bend.y), haze * (.55 + fold * .35) + body * .12);
  look = over(look, .2 - sat(echo * 2.) * .2, sat(echo * 1.3));
  return over(look, .45 + light * .68, sat(light * 1.9));
}`;

/** Beams of light: broad ones, and fine ones that slide over them. */
export const shafts = `
vec2 paint(Flow f) {
  vec2 at = cells(f), q = at / 8. + f.seed;
  float broad = noise(q + f.drift.zw * vec2(1, 0)).z, fine = basis(q * vec2(1, 3) - f.drift.zw).x, body = sat(f.body);
  float ray = smoothstep(.42, .85, broad) * .42 + fine * fine * fine * .6;
  float light = body * sat(body * 1.1 - .6 + ray * 1.3) * (.2 + ray) + darts(at * vec2(3, 1), 3.) * sat(body * 2. - .2) * .35;
  light += body * body * .1 + twinkles(f.p * 1.6, f.time) * sat(body * 4.) * .6;
  return over(vec2(0., body * .26), .28 + light * .82, sat(light * 1.5));
}`;

/** Soft veils that cross each other, each with one bright hem, and stars between them. */
export const silk = `
vec2 paint(Flow f) {
  vec2 q = cells(f), w = eddies(f);
  float light = 0., hems = 0., body = sat(f.body);
  for (float i = 0.; i < 3.; i++) {
    vec4 n = noise(q / 8. + i * .37 + f.seed);
    float t = fract(q.y * .375 + q.x * (i - 1.) * .125 + i / 3. + n.z * .3 + .1 * sin(q.x * TAU * .25 + i * 2.1 + f.time * TAU * .25) + w.x * .05);
    float shown = sat(body * 1.4 - 2.6 * n.w + .85) * sat(body * 2.5);
    light += pow(t, 3.5) * smoothstep(1., .94, t) * shown * (.45 + .9 * basis(vec2(q.x / 8., t * 1.5 + i)).x);
    hems += (bell(t - .94, .012) + .3 * bell(t - .92, .06)) * shown * shown;
  }
  hems += twinkles(f.p * 1.9, f.time) * sat(body * 5.) * 1.3;
  return over(vec2(body * .12, fumes(f, w) * .5 + body * .1), .36 + light * .36 + hems * .45, sat(light * .55 + hems * .85));
}`;
