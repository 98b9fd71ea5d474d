import { DEG_TO_RAD } from "pixi.js";
import { Flight } from "../../src/particles/formula/flight";
import { MeshPainter } from "../../src/particles/render/mesh-painter";
import { ALPHA as OPACITY, DRAW, ParticleStore, ROTATION, SCALE_X, SCALE_Y, TINT, X, Y } from "../../src/particles/store";
import { ALPHA, between, COLOR, LIFE_MS, SCALE, SPEED, SPIN, texture, VIEW, type Emitter, type Workload } from "./workload";

const AGE = 0;
const LIFETIME = 1;
const VELOCITY_X = 2;
const VELOCITY_Y = 3;
const TURN = 4;
const STATE = 5;

/** The least that this work can cost: one loop without options, which reuses each place at once, and the module's draw call. */
export function floor({ count }: Workload): Emitter {
  const store = new ParticleStore();
  store.reserve(count);
  store.count = count;
  const painter = new MeshPainter({ store, flight: new Flight(), textures: { frames: [texture()] }, settings: {} } as never);
  canvas.primary.addChild(Object.assign(painter, { sortLayer: 800 }));
  const state = new Float32Array(count * STATE);
  for (let index = 0; index < count; index++) {
    spawn(store.draw, state, index);
    state[index * STATE + AGE] = Math.random() * state[index * STATE + LIFETIME];
  }
  return {
    update: (deltaMS) => advance(store.draw, state, count, deltaMS),
    burst() {
      for (let index = 0; index < count; index++) spawn(store.draw, state, index);
    },
    live: () => count,
    destroy: () => painter.destroy(),
  };
}

function spawn(draw: Float32Array, state: Float32Array, index: number): void {
  const angle = Math.random() * 2 * Math.PI;
  const speed = between(SPEED);
  draw[index * DRAW + X] = Math.random() * VIEW.width;
  draw[index * DRAW + Y] = Math.random() * VIEW.height;
  draw[index * DRAW + ROTATION] = angle;
  state[index * STATE + AGE] = 0;
  state[index * STATE + LIFETIME] = between(LIFE_MS);
  state[index * STATE + VELOCITY_X] = Math.cos(angle) * speed;
  state[index * STATE + VELOCITY_Y] = Math.sin(angle) * speed;
  state[index * STATE + TURN] = (2 * Math.random() - 1) * SPIN * DEG_TO_RAD;
}

function advance(draw: Float32Array, state: Float32Array, count: number, deltaMS: number): void {
  const seconds = deltaMS / 1000;
  const [red, green, blue] = COLOR.start;
  const [moreRed, moreGreen, moreBlue] = COLOR.end.map((end, channel) => end - COLOR.start[channel]);
  for (let index = 0; index < count; index++) {
    const at = index * STATE;
    const drawn = index * DRAW;
    if ((state[at + AGE] += deltaMS) >= state[at + LIFETIME]) spawn(draw, state, index);
    const time = state[at + AGE] / state[at + LIFETIME];
    draw[drawn + X] += state[at + VELOCITY_X] * seconds;
    draw[drawn + Y] += state[at + VELOCITY_Y] * seconds;
    draw[drawn + ROTATION] += state[at + TURN] * seconds;
    draw[drawn + OPACITY] = ALPHA.start + (ALPHA.end - ALPHA.start) * time;
    draw[drawn + SCALE_X] = draw[drawn + SCALE_Y] = SCALE.start + (SCALE.end - SCALE.start) * time;
    draw[drawn + TINT] = ((red + moreRed * time) << 16) | ((green + moreGreen * time) << 8) | (blue + moreBlue * time);
  }
}
