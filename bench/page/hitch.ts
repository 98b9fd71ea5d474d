import { nextTask } from "./frame";
import { FRAME_MS, VIEW } from "./workload";

/** One frame in so many is drawn, since WebGL in software would take minutes for them all. */
const DRAWN_EVERY = 5;

/** Names what follows in the trace. */
export function mark(label: string): void {
  console.timeStamp(`hitch:${label}`);
}

/** As on a screen, the next frame starts once this one is done. The wait is for a fence, which does not block. */
async function pacedFrame(): Promise<void> {
  const { gl } = canvas.app.renderer;
  sandbox.step(FRAME_MS);
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  do await new Promise((resolve) => setTimeout(resolve, 4));
  while (gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED);
  gl.deleteSync(fence);
}

/** The scene's own first frames, which compile its shaders and are no part of any effect. */
export async function settle(): Promise<void> {
  mark("");
  await nextTask();
  canvas.pan({ x: VIEW.width / 2, y: VIEW.height / 2, scale: canvas.app.screen.width / VIEW.width });
  for (let frame = 0; frame < 3; frame++) await pacedFrame();
}

/** Sends an effect to the table, as a macro does. */
export async function cast(name: string): Promise<void> {
  const [origin, target] = canvas.tokens.placeables;
  await VFXToolkit.play(name, { origin, target }, { seed: 1 });
}

export async function watch(ms: number): Promise<void> {
  await VFXToolkit.preload({ components: {} });
  for (let frame = 0; frame * FRAME_MS < ms && VFXToolkit.list().length; frame++) {
    await nextTask();
    if (frame % DRAWN_EVERY) sandbox.step(FRAME_MS, { render: false });
    else await pacedFrame();
  }
  mark("");
}
