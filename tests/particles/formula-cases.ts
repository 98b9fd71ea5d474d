import fc from "fast-check";

const number = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const range = (min, max) => fc.tuple(number(min, max), number(min, max)).map((ends) => ends.sort((a, b) => a - b));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const curve = (item) =>
  fc
    .array(item, { minLength: 2, maxLength: 5 })
    .map((values) => values.map((value, at) => ({ time: at / (values.length - 1), value })));
const changing = (min, max, least = 0.2) =>
  fc.tuple(range(min, max), curve(number(least, 1.5))).map(([[min, max], curve]) => ({ min, max, curve }));
const value = (min, max) => fc.oneof(range(min, max), changing(min, max));
const color = fc.integer({ min: 0x404040, max: 0xffffff });

/** The size of the scene that the cases play on. */
export const FIELD = { x: 0, y: 0, width: 200, height: 150 };

const emission = fc.constantFrom(
  { mode: "effect", count: 1000, initial: 0, spawnRate: 60 },
  { mode: "effect", count: 25, initial: 0.5, spawnRate: 400 },
  { mode: "effect", emission: { interval: 170, perWave: 9, bursts: [{ time: 90, count: 20 }] } },
  { mode: "effect", count: 40, spawnRate: 40, prewarm: 700, constraintMode: "wrap" },
  { mode: "ambient", count: 40, initial: 1, constraintMode: "wrap" },
);

/** The options that a change in mid-flight acts on living particles through. */
const forces = {
  gravity: maybe(fc.record({ x: number(-80, 80), y: number(-80, 80) })),
  drift: maybe(number(0.1, 1)),
  stretch: maybe(number(0.01, 0.2)),
  alpha: value(0.4, 1),
  scale: fc.oneof(value(0.4, 1.2), fc.record({ x: value(0.4, 1.2), y: value(0.4, 1.2) })),
  tint: fc.oneof(fc.array(color, { minLength: 1, maxLength: 3 }), fc.record({ curve: curve(color) })),
};

const slowing = fc.oneof(
  fc.record({ velocity: fc.record({ speed: range(5, 90) }), drag: maybe(fc.oneof(number(0, 0.01), number(0, 9))) }),
  fc.record({ velocity: fc.record({ speed: changing(5, 90, -0.5) }) }),
);

const material = fc.constantFrom(
  { noise: "clouds", erosion: { start: 0, end: 0.5 }, softness: 1 },
  { ramp: ["#802000", "#ffe080"], exposure: [0.8, 1.6], scroll: { x: 1, y: 0 } },
  { pinned: true, noise: "clouds", softness: 1 },
);

const look = fc.record({
  material: maybe(material),
  altitude: maybe(fc.constant({ min: 0.1, max: 0.3, start: 1, end: 0 })),
  seed: fc.nat(9999),
  lifetime: range(300, 1500),
  fade: maybe(fc.record({ in: fc.constantFrom(0, 0.3, 150), out: fc.constantFrom(0, 0.4, 200) })),
  size: maybe(value(8, 20)),
  rotation: fc.record({ alignVelocity: fc.boolean(), speed: maybe(value(-300, 300)) }),
  ...forces,
});

const defined = (options) => Object.fromEntries(Object.entries(options).filter(([, given]) => given !== undefined));

/** Generators whose particles the GPU moves. */
export const formulaOptions = fc.tuple(emission, look, slowing).map(([emission, look, slowing]) =>
  defined({
    ...emission,
    ...look,
    ...(emission.mode === "ambient"
      ? { velocity: { x: [-40, 90], y: [20, 200] } }
      : { ...slowing, area: { x: 100, y: 75, radius: 50 } }),
    bounds: FIELD,
  }),
);

/** What may happen to one in mid-flight, as data: a script reads a particle, or changes some options. */
export const interruption = fc.oneof(
  fc.constant("read"),
  fc.record(forces, { requiredKeys: [] }).map(defined),
  fc.constantFrom({ turbulence: 20 }, { drag: 3 }, { constraintMode: "bounce" }, { spawnRate: 90 }),
);

export const frameTimes = fc.array(fc.constantFrom(1000 / 60, 7, 50, 100), { minLength: 6, maxLength: 24 });

/** Makes a generator step its particles, and changes nothing else. */
export const STEPPED = { onDeath() {} };
