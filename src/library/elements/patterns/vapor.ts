/** Tongues of flame that curl and tear, in their own red glow. */
export const tongues = `
vec2 paint(Flow f) {
  vec2 w = eddies(f), q = cells(f) / 8. + f.seed + w * .1;
  float broad = basis(q).x, folds = noise(q * 2. + w * .07 - f.drift.xy).x, fine = basis(q * 3. + w * .1 - f.drift.xy * 2.).x;
  float left = min(f.body * .85 - .3 + (broad - .5) * .95 + (folds - .45) * .7 + (fine - .5) * .3, f.body * 2.);
  vec2 glow = vec2(.2, smoothstep(-.5, .05, left) * sat(f.body * 3.) * .6);
  return over(glow, .3 + max(left, 0.) * .92, smoothstep(0., .16, left));
}`;

/** A rolling gas that is lit from one side, with threads that curl off it. `softness` blurs its outline. */
export const miasma = `
vec2 paint(Flow f) {
  vec2 w = eddies(f), q = cells(f) / 8. + f.seed;
  vec4 broad = noise(q + w * .035), fine = noise(q * 2. + w * .08 - f.drift.zw), tiny = noise(q * 5. + w * .16);
  float height = broad.x * .62 + fine.x * .28 + tiny.x * .1, left = min(f.body * .95 - (1. - height) * .9, f.body * 1.5);
  float heat = .06 + left * .42 + height * .42 + (broad.y - .5) * .75 + (fine.y - .5) * .36 + (tiny.y - .5) * .16 + w.x * .25;
  float wisp = pow(thread(noise(q + w * .16).z, .035), 1.5) * sat(fine.w * 3. - .9) * sat(f.body * 4.);
  vec2 haze = over(vec2(.06, smoothstep(-.5, .1, left) * sat(f.body * 3.) * .1 / (uSoftness + .02)), .62, wisp * .7);
  return over(haze, max(heat, .04), smoothstep(0., uSoftness, left) * .88);
}`;

/** Black tendrils that fray into smoke, with a ghostly fire along some of their edges. */
export const shroud = `
vec2 paint(Flow f) {
  vec2 w = eddies(f), q = cells(f) / 8. + f.seed + w * .11;
  float broad = basis(q).x, fine = basis(q * 2. + w * .14 - f.drift.xy).x, lit = sat(noise(q + .4).w * 3.2 - 1.1);
  float left = min(f.body * .75 - .3 + (broad - .5) * 1.3 + (fine - .5) * .6, f.body * 2. - .05), there = sat(f.body * 4.);
  vec2 dark = vec2(max(.3 - left * .75, .03) + thread(fine, .04) * .2, smoothstep(-.4, .12, left) * there * .95);
  float ghost = (bell(left - .06, .035) * .75 + bell(left - .03, .16) * .55) * lit * there;
  ghost += pow(thread(fine, .035), 2.) * sat(left * 3.) * sat(.8 - lit) * sat(broad * 4. - 1.9) * .8;
  return over(dark, .62 + ghost * .28, sat(ghost));
}`;
