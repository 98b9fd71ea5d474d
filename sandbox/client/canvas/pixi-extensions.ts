import { BLEND_MODES, Circle, Polygon, Rectangle, UPDATE_PRIORITY, type Renderer } from "pixi.js";
import { PRIORITY } from "../constants";
import { boundsOf, circle, corners, pairUp } from "../geometry/shapes";

export function extendShapes(): void {
  Object.assign(Polygon.prototype, {
    getBounds(this: Polygon) {
      return boundsOf(pairUp(this.points));
    },
  });
  Object.assign(Rectangle.prototype, {
    toPolygon(this: Rectangle) {
      return new Polygon(corners(this.x, this.y, this.width, this.height));
    },
  });
  Object.assign(Circle.prototype, {
    toPolygon(this: Circle) {
      return new Polygon(circle(this, this.radius));
    },
  });
}

/** The named ticker priorities and the extra blend modes appear only with the canvas. */
export function extendRenderer({ gl, state }: Renderer): void {
  const { OBJECTS, PRIMARY, PERCEPTION } = PRIORITY;
  Object.assign(UPDATE_PRIORITY, { OBJECTS, PRIMARY, PERCEPTION });
  Object.assign(BLEND_MODES, { MAX_COLOR: 30, MIN_COLOR: 31, MIN_ALL: 32 });
  const equations = { 30: [gl.MAX, gl.MAX], 31: [gl.MIN, gl.MAX], 32: [gl.MIN, gl.MIN] };
  for (const [mode, pair] of Object.entries(equations))
    Reflect.get(state, "blendModes")[mode] = [gl.ONE, gl.ONE, gl.ONE, gl.ONE, ...pair];
}
