import { FRAME_MS } from "./workload";

export interface Timing {
  /** Update and render call. */
  main: number;
  /** Until the pixels are there. */
  whole: number;
}

const REST_MS = 60;
const pixel = new Uint8Array(4);

export function waitForPixels(): void {
  const { gl } = canvas.app.renderer;
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

export function timeFrame(before?: () => void): Timing {
  let [startedAt, main] = [0, 0];
  // As a listener, it is an event of its own in the browser's trace.
  const target = new EventTarget();
  target.addEventListener("frame", function tracedFrame() {
    startedAt = performance.now();
    before?.();
    sandbox.step(FRAME_MS);
    main = performance.now() - startedAt;
  });
  target.dispatchEvent(new Event("frame"));
  waitForPixels();
  return { main, whole: performance.now() - startedAt };
}

/** The main thread does all that it would, but for the calls that make the GPU paint. */
export function withoutPainting<Result>(work: () => Result): Result {
  const { gl } = canvas.app.renderer;
  const multiDraw = gl.getExtension("WEBGL_multi_draw") ?? {};
  gl.drawArrays = gl.drawElements = gl.clear = multiDraw.multiDrawElementsWEBGL = () => {};
  const result = work();
  for (const name of ["drawArrays", "drawElements", "clear"]) delete gl[name];
  delete multiDraw.multiDrawElementsWEBGL;
  return result;
}

export function skip(ms: number, frameMS = FRAME_MS): void {
  for (let passed = 0; passed < ms; passed += frameMS) sandbox.step(frameMS, { render: false });
}

export function litPixels(): number {
  const { gl, width, height } = canvas.app.renderer;
  const pixels = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  let lit = 0;
  for (let at = 0; at < pixels.length; at += 4) if (pixels[at] > 16) lit++;
  return lit;
}

/** Lets promises and the browser's own tasks run, as they do between real frames. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Lets the browser present the last frame. In software that takes the cores which the next frame would be timed on. */
export async function rest(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve, REST_MS));
}
