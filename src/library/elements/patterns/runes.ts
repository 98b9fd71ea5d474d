/** The distance to the strokes of a rune that `h` picks, in a cell from -0.5 to 0.5. */
const RUNE = `
float rune(vec2 d, float h) {
  float gap = abs(d.x + (h > .5 ? .17 : 0.));
  for (float i = 1.; i < 4.; i++) {
    float stroke = fract(h * 17. * i), lean = (floor(stroke * 3.) - 1.) * .8;
    gap = min(gap, stroke > .85 ? abs(length(d - vec2(0, i * .1 - .2)) - .17) : abs(d.y - lean * d.x + (i - 2.) * .19) * .8 + step(fract(stroke * 9.), .35));
  }
  return max(gap, max(abs(d.x) - .22, abs(d.y) - .28));
}`;

/** Threads of light in a starry haze, and lines of writing. Around a point those are rings, which turn against each other. */
export const script = `${RUNE}
vec2 paint(Flow f) {
  vec2 w = eddies(f), flow = cells(f) / 8. + f.seed + w * .08, q = vec2(f.uv.x - f.time * .6, f.uv.y) * 2.6;
  vec4 n = noise(flow);
  float row = floor(q.y + .5), haze = basis(flow + w * .1).x, power = sat(f.body * 1.9 - n.w * .9);
  if (f.wrap.x + f.wrap.y > 0.) {
    row = floor(length(f.p) * 2.6 + 1.3);
    q = vec2(fract(atan(f.p.y, f.p.x) / TAU + f.time * (mod(row, 4.) < 2. ? .04 : -.04)) * floor(row * 7. - 5.), length(f.p) * 2.6 + .8);
  }
  vec2 d = vec2(fract(q.x) - .5, q.y - row), c = f.p * 2.6;
  float h = rnd(vec2(floor(q.x), row)), gap = rune(d, h), written = sat(f.body * 3.5 - h * .6 - n.z * 1.2) * mod(row, 2.) * smoothstep(.1, .22, f.edge);
  float light = ((bell(gap, .035) * .8 + .3 * bell(gap, .15)) * (.7 + .35 * sin(h * 40. + f.time * TAU * .5)) + .55 * bell(abs(d.y) - .46, .028)) * written;
  light += thread(n.z * .6 + haze * .4, .016) * power * (1. - written * .8) * sat(n.x * 2.4 - .4) * 1.2;
  light += twinkles(c, f.time) * power + thread(n.w * .7 + haze * .3, .05) * power * (1. - written) * .3;
  return over(vec2(haze * haze * haze * .45, power * sat(.2 + haze * .9)), .36 + light * .66, sat(light * 1.25));
}`;

/** A circle of runes around a star, and a darkness for them to shine on. `scale` is its radius, and `twist` the star's points. */
export const seal = `${RUNE}
vec2 paint(Flow f) {
  float r = length(f.p) * uFrequency.x, turn = atan(f.p.y, f.p.x) / TAU, points = max(uTwist, 3.), slice = TAU / points;
  float a = (fract((turn - f.time * .14) * points) - .5) * slice, skip = points > 4. ? 2. : 1., side = .7 * cos(slice * skip * .5);
  float star = min(abs(r * cos(abs(a) - slice * skip * .5) - side), abs(r * cos(abs(a) + slice * (skip * .5 - 1.)) - side));
  float node = length(r * vec2(cos(a), sin(a)) - vec2(.7, 0));
  float gap = min(min(abs(r - .94) - .004, abs(r - .905) + .003), min(abs(r - .7), abs(r - .36)));
  gap = min(gap, r < .7 && r > max(.36, .82 - f.age * 2.) ? star : 1.);
  gap = node < .075 ? min(abs(node - .07), node - .018) : min(gap, node - .07);
  if (abs(r - .83) < .07 && fract(turn * 2.) < f.age * 3.2) gap = min(gap, rune(vec2(fract(turn * 30.) - .5, (r - .83) * 6.5), rnd(vec2(floor(turn * 30.), points))) * .16);
  float light = (smoothstep(.009, .002, gap) * .75 + exp(-max(gap, 0.) * 42.) * .5) * (.55 + .8 * basis(f.p * .12 + f.drift.zw).x);
  return over(vec2(.05, smoothstep(1., .85, r) * .42), .3 + light * .62, sat(light * 1.5)) * vec2(1, sat(f.body * 5. - basis(f.p * .2).x * 4.) * smoothstep(.22, .3, r));
}`;
