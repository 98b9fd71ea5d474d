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
  vec4 broad = noise(q + w * .05), fine = noise(q * 2. + w * .12 - f.drift.zw), tiny = noise(q * 4. + w * .24);
  float height = broad.x * .66 + fine.x * .26 + tiny.x * .08, left = min(f.body * .95 - (1. - height) * .95, f.body * 1.5);
  float heat = .1 + left * .5 + height * .34 + (broad.y - .5) * .6 + (fine.y - .5) * .22 + (tiny.y - .5) * .08 + w.x * .42;
  float curl = noise(q + w * .13).z, wisp = exp(-abs(curl - .5) * (curl > .5 ? 14. : 70.)) * sat(fine.w * 3. - .9) * sat(f.body * 4.);
  vec2 haze = vec2(.08, smoothstep(-.5, .1, left) * sat(f.body * 3.) * .14 / (uSoftness + .02));
  return over(over(haze, max(heat, .04), smoothstep(0., uSoftness, left) * .85), .55 + wisp * .3, wisp * .6 * uRelief);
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

/** Threads of vapour that curl over each other. It is for `vfx:orb`. */
export const curls = `
vec2 paint(Flow f) {
  vec2 q = f.p * .22 + f.seed, w = noise(q + f.drift.zw).zw - .5;
  vec4 n = noise(q * 1.3 + w * .16 - f.drift.zw);
  float sheet = sat(1. - (n.z - .5) * 6.) * smoothstep(.485, .505, n.z), there = sat(f.body * 1.4 - n.w * .9);
  float light = (sheet * sheet * sheet * .75 + thread(n.x, .03) * .3) * there;
  return vec2(.3 + light * .7, sat(light * 1.5));
}`;
