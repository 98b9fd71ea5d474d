import { beforeEach, expect, test } from "vitest";
import { particleFlux, pixiEmitter } from "./libraries";
import { imported, ours, seedRandom } from "./support";

beforeEach(seedRandom);

const COUNT = 4000;
/** Two samples of this size from one distribution are further apart once in 100,000 times. */
const MOST_DISTANCE = 0.055;

const MEASURES = {
  x: ({ x }) => x,
  y: ({ y }) => y,
  diagonal: ({ x, y }) => x + y,
  otherDiagonal: ({ x, y }) => x - y,
  radius: ({ x, y }) => Math.hypot(x, y),
};

/** The Kolmogorov-Smirnov distance, forgiving a shift of `slack` pixels. */
function distance(some, others, slack) {
  const lead = (first, second) => {
    let passed = 0;
    return first.reduce((most, value, index) => {
      while (second[passed] <= value + slack) passed++;
      return Math.max(most, (index + 1) / first.length - passed / second.length);
    }, 0);
  };
  const [a, b] = [some, others].map((values) => values.toSorted((x, y) => x - y));
  return Math.max(lead(a, b), lead(b, a));
}

function expectSameSpread(mine, theirs, slack) {
  const [a, b] = [mine, theirs].map((side) => (side.step(), side.step(), side.particles()));
  expect(b.length).toBe(COUNT);
  expect(Math.abs(a.length - COUNT)).toBeLessThan(COUNT / 100);
  for (const [name, measure] of Object.entries(MEASURES))
    expect(distance(a.map(measure), b.map(measure), slack), name).toBeLessThan(MOST_DISTANCE);
  mine.stop();
}

const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const uneven = points([0, 0], [300, 0], [300, 40], [260, 40]);
const slanted = points([-100, 0], [100, 200], [140, 180]);
const shape = (type, data) => ({ behaviors: [{ type: "spawnShape", config: { type, data } }] });

test.each(
  Object.entries({
    circle: shape("torus", { x: 0, y: 0, radius: 200 }),
    "ring off the centre": shape("torus", { x: 40, y: -30, radius: 200, innerRadius: 50 }),
    "ring with its radii swapped": shape("torus", { x: 0, y: 0, radius: 30, innerRadius: 200 }),
    rim: shape("torus", { x: 0, y: 0, radius: 90, innerRadius: 90 }),
    rectangle: shape("rect", { x: -20, y: 30, w: 200, h: -60 }),
    chain: shape("polygonalChain", uneven),
    chains: shape("polygonalChain", [uneven, slanted]),
    burst: { behaviors: [{ type: "spawnBurst", config: { start: 0, spacing: 0, distance: 70 } }] },
    "the editor's circle": { spawnType: "circle", spawnCircle: { x: 10, y: 0, r: 200, minR: 90 } },
    "the editor's ring": { spawnType: "ring", spawnCircle: { x: 0, y: 0, r: 200, minR: 20 } },
    "the editor's rectangle": { spawnType: "rect", spawnRect: { x: -90, y: 10, w: 100, h: 300 } },
    "the editor's chain": { spawnType: "polygonalChain", spawnPolygon: slanted },
  }),
)("@pixi/particle-emitter spreads particles over %s as we do", async (_name, spawn) => {
  const wave = { lifetime: { min: 1, max: 1 }, frequency: 5, particlesPerWave: COUNT, maxParticles: COUNT, pos: { x: 0, y: 0 } };
  expectSameSpread(ours(await imported({ ...wave, ...spawn })), pixiEmitter({ ...wave, ...spawn }), 0.01);
});

const disc = { type: "Torus", x: 0, y: 0, outerRadius: 200 };

test.each(
  Object.entries({
    circle: disc,
    sector: { ...disc, x: 30, innerRadius: 60, startAngle: -40, endAngle: 100 },
    rectangle: { type: "Rectangle", x: -40, y: 20, width: 300, height: 150 },
    "a chain of uneven lines": { type: "Chain", chain: uneven },
    "a chain of slanted lines": { type: "Chain", chain: slanted },
    points: points([-90, 0], [0, 70], [50, 50]).map((point) => ({ type: "Point", ...point })),
    "several shapes": [disc, { type: "Chain", chain: uneven }, { type: "Point", x: -300, y: 0 }],
  }),
)("particle-flux spreads particles over %s as we do", async (_name, shape) => {
  const config = {
    emitterConfig: { spawnParticlesPerWave: COUNT },
    particleConfig: { lifeTime: { value: 1000 }, spawnShape: { shape } },
  };
  // The library draws each number from a range that is 1 too long.
  expectSameSpread(ours(await imported(config)), particleFlux(config), 2);
});
