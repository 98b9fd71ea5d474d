import type * as v from "valibot";
import { gridSize } from "../../host/canvas";
import { setSortKeys } from "../../host/layers";
import { curveThrough, smoothed, type Curve } from "../../math/curve";
import { EASING_NAMES, easingNamed } from "../../math/easing";
import { clamp, mix, RADIANS_PER_DEGREE } from "../../math/geometry";
import { CALM_FLASH_INTERVAL_MS } from "../../runtime/comfort";
import { described } from "../../schema/describe";
import { boolean, choice, number, type Limits } from "../../schema/kinds";
import { parse } from "../../schema/parse";
import { checked, list, optional, options } from "../../schema/structures";
import type { AnimationState, VFXAnimation } from "./animation";

/** In grid spaces. */
const DRAW_BACK_DISTANCE = 0.25;

type Animate = (t: number, state: AnimationState) => void;

/** `prepare` reads the parameters once for each step that uses them. */
function define<Schema extends v.GenericSchema>(
  schema: Schema,
  prepare: (params: v.InferOutput<Schema>, state: AnimationState) => Animate,
): VFXAnimation {
  const prepared = new WeakMap<object, Animate>();
  return {
    schema,
    animate(t, state, params = {}) {
      const animate = prepared.get(params) ?? prepare(parse(schema, params, "VFXEffect", ["params"]), state);
      prepared.set(params, animate);
      animate(t, state);
    },
  };
}

const easing = (fallback: string) => optional(choice(EASING_NAMES), fallback);

function changeEntries(limits: Limits) {
  const points = list(options({ time: number({ min: 0, max: 1 }), value: number(limits) }), { min: 1, max: 64 });
  const rising = checked(points, "Takes.Curve", (all) => all.every(({ time }, index) => !index || time >= all[index - 1].time));
  return {
    from: optional(number(limits)),
    to: optional(number(limits)),
    curve: optional(described(rising, { kind: "curve" })),
    easing: easing("linear"),
    yoyo: optional(boolean(), false),
    once: optional(boolean(), false),
  };
}

type Change = v.InferOutput<v.ObjectSchema<ReturnType<typeof changeEntries>, undefined>>;

/** A missing end is `neutral`; with neither, the value runs between the `usual` ones. */
function changing(params: Change, { calm, duration }: AnimationState, neutral: number, usual: [number, number]) {
  const [from, to] = (params.from ?? params.to) == null ? usual : [params.from ?? neutral, params.to ?? neutral];
  const ease = easingNamed(params.easing);
  const through: Curve = params.curve ? curveThrough(params.curve, false) : (share) => mix(from, to, share);
  const exact: Curve = (t) => through(ease(params.yoyo ? 1 - Math.abs(2 * t - 1) : t));
  const curve = calm && params.curve ? smoothed(exact, Math.min(1, CALM_FLASH_INTERVAL_MS / duration)) : exact;
  return (t: number, { elapsed }: AnimationState) => curve(params.once && elapsed >= duration ? 1 : t);
}

/** Lets several animations of one kind act on a step together, each with a share of its own. */
function shared(combine: (a: number, b: number) => number) {
  const shares = new WeakMap<AnimationState, Map<object, number>>();
  return (state: AnimationState, owner: object, value: number) => {
    const all = shares.get(state) ?? new Map<object, number>();
    shares.set(state, all.set(owner, value));
    return [...all.values()].reduce(combine);
  };
}

const scales = shared((a, b) => a * b);
const alphas = shared((a, b) => a * b);
const spins = shared((a, b) => a + b);

export const followPath = define(options({ easing: easing("linear"), orient: optional(boolean(), true) }), (params) => {
  const ease = easingNamed(params.easing);
  return (t, state) => {
    const { x, y, rotation, elevation, sortLayer, sort } = state.path.interpolatedPoint(ease(t));
    state.heading = params.orient ? rotation : 0;
    state.container.position.set(x, y);
    state.container.rotation = state.heading + (state.spin ?? 0);
    setSortKeys(state.container, elevation, sortLayer, sort);
  };
});

export const drawBack = define(options({ distance: optional(number()), easing: easing("outQuad") }), (params) => {
  const ease = easingNamed(params.easing);
  return (t, { container, origin, heading, pixelsPerUnit }) => {
    const back = ease(t) * (params.distance == null ? DRAW_BACK_DISTANCE * gridSize() : params.distance * pixelsPerUnit);
    container.position.set(origin.x - back * Math.cos(heading), origin.y - back * Math.sin(heading));
  };
});

export const scale = define(options(changeEntries({ min: 0, max: 1000 })), (params, first) => {
  const value = changing(params, first, 1, [0, 1]);
  return (t, state) => void state.container.scale.set(scales(state, params, value(t, state)));
});

const milliseconds = optional(number({ min: 0 }));

export const fade = define(
  options({ ...changeEntries({ min: 0, max: 1 }), in: milliseconds, out: milliseconds }),
  (params, first) => {
    const value = changing(params, first, 1, (params.in ?? params.out) == null ? [1, 0] : [1, 1]);
    const ramp = (time: number, length?: number | null) => (length ? Math.min(1, time / length) : 1);
    return (t, state) => {
      const envelope =
        ramp(params.once ? state.elapsed : t * state.duration, params.in) * ramp((1 - t) * state.duration, params.out);
      state.container.alpha = alphas(state, params, clamp(value(t, state), 0, 1) * envelope);
    };
  },
);

export const spin = define(options({ ...changeEntries({}), speed: optional(number()) }), (params, first) => {
  const value = changing(params, first, 0, params.speed == null ? [0, 360] : [0, 0]);
  return (t, state) => {
    state.spin = spins(state, params, value(t, state) + ((params.speed ?? 0) * (state.elapsed ?? 0)) / 1000) * RADIANS_PER_DEGREE;
    state.container.rotation = (state.heading ?? 0) + state.spin;
  };
});
