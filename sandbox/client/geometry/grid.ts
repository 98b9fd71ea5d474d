import { defineHex, Orientation, pointToCube, type Hex } from "honeycomb-grid";
import { Color, toRadians } from "../utils";
import { circle, corners, polar, sector, type Point } from "./shapes";

export interface GridData {
  type: number;
  size: number;
  distance: number;
  units: string;
  color: string;
  alpha: number;
}

/** A row and a column. */
export interface Offset {
  i: number;
  j: number;
}
type Coordinates = Offset | Point;

/** Radii are in the scene's distance units, and angles in degrees. */
export abstract class BaseGrid {
  declare type: number;
  declare size: number;
  declare distance: number;
  declare units: string;
  color: Color;
  declare alpha: number;
  sizeX: number;
  sizeY: number;

  constructor(data: GridData) {
    Object.assign(this, data);
    this.color = Color.from(data.color);
    this.sizeX = this.sizeY = data.size;
  }

  get isGridless(): boolean {
    return this.type === 0;
  }

  get isSquare(): boolean {
    return this.type === 1;
  }

  get isHexagonal(): boolean {
    return this.type > 1;
  }

  /** Padding is rounded up to whole grid spaces. */
  calculateDimensions(sceneWidth: number, sceneHeight: number, padding: number) {
    const [strideX, strideY] = this.stride;
    const pad = (length: number, stride: number) => Math.abs(Math.ceil((length * padding) / stride - 1e-9)) * stride;
    const [x, y] = [pad(sceneWidth, strideX), pad(sceneHeight, strideY)];
    const [width, height] = [sceneWidth + 2 * x, sceneHeight + 2 * y];
    return { width, height, x, y, rows: Math.ceil(height / strideY), columns: Math.ceil(width / strideX) };
  }

  getOffset(coords: Coordinates): Offset {
    return "i" in coords ? { i: coords.i, j: coords.j } : this.offsetAt(coords);
  }

  getCenterPoint(coords: Coordinates): Point {
    return this.centerOf(this.getOffset(coords));
  }

  getTopLeftPoint(coords: Coordinates): Point {
    const { x, y } = this.getCenterPoint(coords);
    return this.isGridless ? { x, y } : { x: x - this.sizeX / 2, y: y - this.sizeY / 2 };
  }

  getVertices(coords: Coordinates): Point[] {
    const center = this.getCenterPoint(coords);
    return this.getShape().map(({ x, y }) => ({ x: center.x + x, y: center.y + y }));
  }

  /** The nearest of the kinds of point that `mode` names. Corners count as vertices, and `resolution` is always 1. */
  getSnappedPoint(point: Point, { mode }: { mode: number }): Point {
    const vertices = this.getVertices(point);
    const midpoints = vertices.map(({ x, y }, index) => {
      const next = vertices[(index + 1) % vertices.length];
      return { x: (x + next.x) / 2, y: (y + next.y) / 2 };
    });
    const candidates = [
      mode & 0x1 ? [this.getCenterPoint(point)] : [],
      mode & 0xff0 ? vertices : [],
      mode & 0xf002 ? midpoints : [],
    ];
    const away = ({ x, y }: Point) => Math.hypot(x - point.x - 1e-9, y - point.y - 1e-9);
    const [nearest = point] = this.isGridless ? [] : candidates.flat().sort((a, b) => away(a) - away(b));
    return { x: nearest.x, y: nearest.y };
  }

  /** On a grid, it counts whole spaces. */
  measurePath(waypoints: Point[]): { distance: number } {
    const spaces = waypoints.slice(1).map((to, index) => {
      const [a, b] = [waypoints[index], to].map((point) => (this.isGridless ? point : this.getCenterPoint(point)));
      const [x, y] = [Math.abs(b.x - a.x) / this.size, Math.abs(b.y - a.y) / this.size];
      return this.isSquare ? Math.max(x, y) : this.isGridless ? Math.hypot(x, y) : Math.ceil(Math.hypot(x, y) - 1e-6);
    });
    return { distance: spaces.reduce((sum, one) => sum + one, 0) * this.distance };
  }

  getCircle(center: Point, radius: number): Point[] {
    return radius > 0 ? this.outline(center, (radius / this.distance) * this.size) : [];
  }

  getCone(origin: Point, radius: number, direction: number, angle: number): Point[] {
    return angle > 0 ? sector(this.getCircle(origin, radius), origin, direction, angle) : [];
  }

  /** The corners of one space, about its centre. */
  abstract getShape(): Point[];

  protected get stride(): number[] {
    return [this.size, this.size];
  }

  protected abstract offsetAt(point: Point): Offset;
  protected abstract centerOf(offset: Offset): Point;
  protected abstract outline(center: Point, pixels: number): Point[];
}

export class GridlessGrid extends BaseGrid {
  getShape(): Point[] {
    return [];
  }

  protected offsetAt({ x, y }: Point): Offset {
    return { i: Math.floor(y), j: Math.floor(x) };
  }

  protected centerOf({ i, j }: Offset): Point {
    return { x: j, y: i };
  }

  protected outline(center: Point, pixels: number): Point[] {
    return circle(center, pixels);
  }
}

export class SquareGrid extends BaseGrid {
  /** Foundry's default: a diagonal step costs as much as a straight one, so a circle is a square. */
  readonly diagonals = 0;

  getShape(): Point[] {
    return this.outline({ x: 0, y: 0 }, this.size / 2);
  }

  protected offsetAt({ x, y }: Point): Offset {
    return { i: Math.floor(y / this.size), j: Math.floor(x / this.size) };
  }

  protected centerOf({ i, j }: Offset): Point {
    return { x: (j + 0.5) * this.size, y: (i + 0.5) * this.size };
  }

  protected outline({ x, y }: Point, pixels: number): Point[] {
    return corners(x - pixels, y - pixels, 2 * pixels, 2 * pixels);
  }
}

/** `size` is the distance between two opposite sides. */
export class HexagonalGrid extends BaseGrid {
  readonly columns = this.type >= 4;
  readonly even = this.type % 2 === 1;
  private readonly Hex: typeof Hex;
  /** The centre of space (0, 0). */
  private readonly first: Point;

  constructor(data: GridData) {
    super(data);
    const radius = this.size / Math.sqrt(3);
    const shift = this.even ? this.size / 2 : 0;
    this[this.columns ? "sizeX" : "sizeY"] = 2 * radius;
    this.first = this.columns ? { x: radius, y: shift } : { x: shift, y: radius };
    const orientation = this.columns ? Orientation.FLAT : Orientation.POINTY;
    this.Hex = defineHex({ dimensions: radius, orientation, offset: this.even ? 1 : -1 });
  }

  getShape(): Point[] {
    return new this.Hex().corners;
  }

  protected override get stride(): number[] {
    return this.columns ? [0.75 * this.sizeX, this.sizeY] : [this.sizeX, 0.75 * this.sizeY];
  }

  protected offsetAt({ x, y }: Point): Offset {
    const { row, col } = new this.Hex(pointToCube(this.Hex.prototype, { x: x - this.first.x, y: y - this.first.y }));
    return { i: row + 0, j: col + 0 };
  }

  protected centerOf({ i, j }: Offset): Point {
    const { x, y } = new this.Hex({ row: i, col: j });
    return { x: x + this.first.x, y: y + this.first.y };
  }

  protected outline(center: Point, pixels: number): Point[] {
    return [0, 60, 120, 180, 240, 300].map((degrees) => polar(center, toRadians(degrees + (this.columns ? 30 : 0)), pixels));
  }
}

export function createGrid(data: GridData): BaseGrid {
  return new ([GridlessGrid, SquareGrid][data.type] ?? HexagonalGrid)(data);
}
