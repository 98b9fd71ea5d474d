import { PNG } from "pngjs";

export type Rgb = [red: number, green: number, blue: number];
export type PixelTest = (color: Rgb) => boolean;

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Brighter than the black of a plain scene. */
const isLit: PixelTest = (color) => Math.max(...color) > 8;

/** A piece of the screen, addressed in scene coordinates. */
export class Pixels {
  constructor(
    /** RGBA, from the top row down. */
    readonly data: Buffer,
    readonly width: number,
    readonly height: number,
    /** The part of the scene that it shows. */
    readonly area: Rect,
  ) {}

  at(x: number, y: number): Rgb {
    const column = Math.floor(((x - this.area.x) * this.width) / this.area.width + 1e-6);
    const row = Math.floor(((y - this.area.y) * this.height) / this.area.height + 1e-6);
    if (!(column >= 0 && column < this.width && row >= 0 && row < this.height))
      throw new Error(`(${x}, ${y}) lies outside the pixels read: ${JSON.stringify(this.area)}`);
    return this.color(row * this.width + column);
  }

  /** The centres of the pixels that pass. */
  points(test = isLit): { x: number; y: number }[] {
    const { x, y, width, height } = this.area;
    const points = [];
    for (let index = 0; index < this.width * this.height; index++) {
      if (!test(this.color(index))) continue;
      const [column, row] = [(index % this.width) + 0.5, Math.floor(index / this.width) + 0.5];
      points.push({ x: x + (column * width) / this.width, y: y + (row * height) / this.height });
    }
    return points;
  }

  count(test = isLit): number {
    return this.points(test).length;
  }

  centroid(test = isLit): { x: number; y: number } | undefined {
    const points = this.points(test);
    const mean = (axis: "x" | "y") => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
    return points.length ? { x: mean("x"), y: mean("y") } : undefined;
  }

  bounds(test = isLit): Rect | undefined {
    const points = this.points(test);
    if (!points.length) return undefined;
    const [sizeX, sizeY] = [this.area.width / this.width, this.area.height / this.height];
    const left = points.reduce((least, { x }) => Math.min(least, x), Infinity);
    const right = points.reduce((most, { x }) => Math.max(most, x), -Infinity);
    const [top, bottom] = [points[0].y, points.at(-1)!.y];
    return { x: left - sizeX / 2, y: top - sizeY / 2, width: right - left + sizeX, height: bottom - top + sizeY };
  }

  equals(other: Pixels): boolean {
    return this.data.equals(other.data);
  }

  toPng(): Buffer {
    return PNG.sync.write(Object.assign(new PNG({ width: this.width, height: this.height }), { data: this.data }));
  }

  private color(index: number): Rgb {
    return [this.data[index * 4], this.data[index * 4 + 1], this.data[index * 4 + 2]];
  }
}

/** A PNG of one colour, as a `data:` URL that serves as a texture's path. */
export function solidTexture([red, green, blue]: Rgb = [255, 255, 255], width = 16, height = width): string {
  const data = Buffer.alloc(width * height * 4, Buffer.from([red, green, blue, 255]));
  return `data:image/png;base64,${new Pixels(data, width, height, { x: 0, y: 0, width, height }).toPng().toString("base64")}`;
}

/** Runs in the page: draws a frame without advancing time, and reads the part of the screen that shows `area`. */
export function readScreen(area: Rect | undefined) {
  const { renderer, stage } = canvas.app;
  canvas.app.render();
  const { resolution, width: screenWidth, height: screenHeight } = renderer;
  const toPixel = (x: number, y: number) => {
    const point = stage.toGlobal({ x, y });
    return [Math.round(point.x * resolution), Math.round(point.y * resolution)];
  };
  const [left, top] = area ? toPixel(area.x, area.y) : [0, 0];
  const [right, bottom] = area ? toPixel(area.x + area.width, area.y + area.height) : [screenWidth, screenHeight];
  const [width, height] = [Math.max(1, right - left), Math.max(1, bottom - top)];
  if (left < 0 || top < 0 || left + width > screenWidth || top + height > screenHeight)
    throw new Error(`${JSON.stringify(area)} is not all on screen. Pan there, or open a larger viewport.`);
  const bytes = new Uint8Array(width * height * 4);
  const { gl } = renderer as unknown as { gl: WebGL2RenderingContext };
  gl.readPixels(left, screenHeight - top - height, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  let binary = "";
  for (let row = height - 1; row >= 0; row--)
    binary += String.fromCharCode.apply(null, bytes.subarray(row * width * 4, (row + 1) * width * 4) as unknown as number[]);
  const from = stage.toLocal({ x: left / resolution, y: top / resolution });
  const to = stage.toLocal({ x: (left + width) / resolution, y: (top + height) / resolution });
  return {
    base64: btoa(binary),
    width,
    height,
    area: area ?? { x: from.x, y: from.y, width: to.x - from.x, height: to.y - from.y },
  };
}
