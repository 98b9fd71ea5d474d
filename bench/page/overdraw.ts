import type { DisplayObject } from "pixi.js";

const SHRINK = 8;
/** Each fragment multiplies its pixel by this, whatever its colour and alpha. */
const FADE = 0.9;

/** How many fragments some objects draw for each pixel of the screen, masks and all. */
export function overdraw(objects: DisplayObject[]): number {
  const { renderer } = canvas.app;
  const { gl, screen } = renderer;
  const [width, height] = [screen.width / SHRINK, screen.height / SHRINK];
  const target = PIXI.RenderTexture.create({ width, height, type: PIXI.TYPES.FLOAT, scaleMode: PIXI.SCALE_MODES.NEAREST });
  const transform = new PIXI.Matrix().scale(1 / SHRINK, 1 / SHRINK);
  gl.getExtension("EXT_float_blend");
  renderer.renderTexture.bind(target);
  renderer.renderTexture.clear([1, 1, 1, 1]);
  gl.blendColor(FADE, FADE, FADE, FADE);
  gl.blendFunc(gl.ZERO, gl.CONSTANT_COLOR);
  gl.blendFunc = gl.blendFuncSeparate = () => {};
  for (const object of objects)
    renderer.render(object, { renderTexture: target, transform, clear: false, skipUpdateTransform: true });
  delete gl.blendFunc;
  delete gl.blendFuncSeparate;

  const pixels = new Float32Array(width * height * 4);
  renderer.renderTexture.bind(target);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.FLOAT, pixels);
  renderer.renderTexture.bind(null);
  renderer.state.reset();
  target.destroy(true);
  let fragments = 0;
  for (let at = 0; at < pixels.length; at += 4) fragments += Math.log(pixels[at]) / Math.log(FADE);
  return fragments / (width * height);
}
