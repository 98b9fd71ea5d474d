import type { Program, Renderer } from "pixi.js";
import { canvasRenderer, canvasTicker } from "../host/canvas";
import { PIXI } from "../host/pixi";
import { frameBeingDrawn } from "./clock";

const POLL_MS = 4;
/** Of the canvas's clock. After this, a frame waits for its shader rather than go without it. */
const PATIENCE_MS = 500;
/** A GPU that takes longer than two frames to answer is behind with its work. */
const LAG_MS = 34;
/** One that is always behind will never catch up. */
const LONGEST_LAG_WAIT_MS = 150;

let programsGiven = 0;

/** Rises with each frame and each program. */
const workGiven = () => programsGiven + (canvasTicker()?.lastTime ?? 0);

/** A program that the driver compiles in its own time. PIXI would ask for the result at once, which stops the page. */
class Compilation {
  readonly done: Promise<void>;
  readonly context: number;
  /** The first frame that went without it, and the one that did so in the present task. */
  #firstMissed?: number;
  #justMissed?: number;
  readonly #shaders: WebGLShader[];
  readonly #linked: WebGLProgram;

  constructor(
    private readonly renderer: Renderer,
    private readonly program: Program,
  ) {
    const { gl } = renderer;
    this.context = renderer.CONTEXT_UID;
    this.#linked = gl.createProgram();
    this.#shaders = [program.vertexSrc, program.fragmentSrc].map((source, index) => {
      const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER) as WebGLShader;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(this.#linked, shader);
      return shader;
    });
    gl.linkProgram(this.#linked);
    programsGiven++;
    this.done = this.#whenLinked().then(() => this.handOver());
  }

  /** Whether a frame had better go without it. Frames that follow each other within one task are not for a screen. */
  mayMiss(frame: number): boolean {
    if (this.#justMissed === undefined) queueMicrotask(() => (this.#justMissed = undefined));
    return (this.#justMissed ??= frame) === frame && frame - (this.#firstMissed ??= frame) < PATIENCE_MS;
  }

  /** PIXI makes its record of the program as ever, from a context that has done the slow steps already. */
  handOver(): void {
    if (!this.#isWanted) return;
    const { gl } = this.renderer;
    let links = 0;
    const done: Record<string | symbol, unknown> = {
      createShader: () => this.#shaders.shift(),
      createProgram: () => this.#linked,
      shaderSource() {},
      compileShader() {},
      attachShader() {},
      // PIXI links older GLSL a second time, to number its attributes.
      linkProgram: () => links++ && gl.linkProgram(this.#linked),
    };
    const get = (_: unknown, key: string | symbol): unknown => {
      const member: unknown = Reflect.get(gl, key);
      return done[key] ?? (typeof member === "function" ? member.bind(gl) : member);
    };
    this.program.glPrograms[this.context] = PIXI.generateProgram(new Proxy<typeof gl>(gl, { get }), this.program);
  }

  get #isWanted(): boolean {
    const { renderer, context } = this;
    return renderer.CONTEXT_UID === context && !renderer.gl.isContextLost() && !this.program.glPrograms[context];
  }

  /**
   * PIXI's questions about a program wait for all that the GPU was given before them. So where the GPU lags, they are
   * put off until it has caught up.
   */
  async #whenLinked(): Promise<void> {
    const { gl } = this.renderer;
    const status = gl.getExtension("KHR_parallel_shader_compile")?.COMPLETION_STATUS_KHR;
    let waitsUntil: number | undefined;
    while (this.#isWanted) {
      const [given, askedAt] = [workGiven(), performance.now()];
      await this.#caughtUp();
      const now = performance.now();
      waitsUntil ??= now + LONGEST_LAG_WAIT_MS;
      const isLagging = given !== workGiven() && now - askedAt > LAG_MS && now < waitsUntil;
      // Where the driver cannot be asked, the fence tells that it has got past the program.
      if (!isLagging && this.#isWanted && (!status || gl.getProgramParameter(this.#linked, status))) return;
    }
  }

  async #caughtUp(): Promise<void> {
    const { gl } = this.renderer;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0) as WebGLSync;
    gl.flush();
    do await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    while (this.#isWanted && gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED);
    if (this.renderer.CONTEXT_UID === this.context) gl.deleteSync(fence);
  }
}

const compilations = new WeakMap<Program, Compilation>();
let latest: Promise<unknown> | undefined;

/** Settles when all that has been asked for so far is compiled. */
export function compilesDone(): Promise<unknown> | undefined {
  return latest;
}

function compilationOf(renderer: Renderer, program: Program): Compilation {
  let compilation = compilations.get(program);
  if (compilation?.context !== renderer.CONTEXT_UID)
    compilations.set(program, (compilation = new Compilation(renderer, program)));
  return compilation;
}

/** Has a program compiled while the page goes on. Gives nothing to wait for where it is ready. */
export function compileAhead(program: Program): Promise<void> | undefined {
  const renderer = canvasRenderer();
  if (!(renderer instanceof PIXI.Renderer) || renderer.gl.isContextLost()) return;
  if (program.glPrograms[renderer.CONTEXT_UID]) return;
  const { done } = compilationOf(renderer, program);
  latest = Promise.all([latest, done]).then(() => undefined);
  return done;
}

/**
 * Ask before each draw. A frame goes without what is still being compiled, but a picture that is taken between frames,
 * such as a scene's thumbnail, waits for it.
 */
export function isCompiled(renderer: Renderer, program: Program): boolean {
  if (program.glPrograms[renderer.CONTEXT_UID]) return true;
  if (renderer.gl.isContextLost()) return false;
  const [compilation, frame] = [compilationOf(renderer, program), frameBeingDrawn()];
  if (frame !== undefined && compilation.mayMiss(frame)) return false;
  compilation.handOver();
  return true;
}
