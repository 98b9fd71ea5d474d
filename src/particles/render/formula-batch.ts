import type { Bounds } from "pixi.js";
import { PIXI } from "../../host/pixi";
import type { Rect } from "../../math/geometry";
import type { Reach } from "../formula/extent";
import type { Flight } from "../formula/flight";
import type { Formula } from "../formula/formula";
import { RECORD } from "../formula/record";
import { PARTICLES_PER_ROW } from "../store";
import type { Batch } from "./batch";
import { DataTexture } from "./data-texture";
import { CURVE_TEXELS_PER_ROW, curveTexels, featuresOf, formulaMotion } from "./formula-motion";
import { SharedTable } from "./shared-table";
import { fitsSeat, QUADS_PER_SEAT, Seat } from "./sheet";

const TEXELS_PER_PARTICLE = RECORD / 4;
const box = new PIXI.Bounds();
const ZEROS = new Float32Array(4);

const sameVector = (a: Float32Array, b: Float32Array) =>
  a === b || (a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3]);

/** The particles in flight. Each record is uploaded once: to a seat where they are few, or else to a texture of their own. */
export class FormulaBatch implements Batch {
  readonly motion = formulaMotion;
  private records: DataTexture | undefined;
  private seat: Seat | undefined;
  private readonly curves = new SharedTable(CURVE_TEXELS_PER_ROW);
  /** What `curves` and the fields below were made from. */
  private formula: Formula | undefined;
  private features = 0;
  private forces = ZEROS;
  private wrap = ZEROS;

  constructor(private readonly flight: Flight) {}

  get first(): number {
    return this.flight.first + (this.seat ? this.seat.row * QUADS_PER_SEAT : 0);
  }

  get count(): number {
    return this.flight.span;
  }

  /** Before it is drawn. True where it has a seat. */
  prepare(): boolean {
    const { flight } = this;
    if (flight.formula && flight.formula !== this.formula) this.adopt(flight.formula);
    const isSeated = fitsSeat(flight);
    if (isSeated ? this.records : this.seat) this.dropRecords();
    if (isSeated) (this.seat ??= new Seat(flight)).use();
    else {
      this.records ??= new DataTexture(PARTICLES_PER_ROW * TEXELS_PER_PARTICLE);
      this.records.showRing(flight.records, flight.written * TEXELS_PER_PARTICLE, flight.span * TEXELS_PER_PARTICLE);
    }
    return isSeated;
  }

  /** For two that have seats. */
  looksLike(other: FormulaBatch): boolean {
    return (
      this.seat?.sheet === other.seat?.sheet &&
      this.curves.texture === other.curves.texture &&
      this.features === other.features &&
      this.formula?.stretch === other.formula?.stretch &&
      sameVector(this.forces, other.forces) &&
      sameVector(this.wrap, other.wrap)
    );
  }

  bind(uniforms: Record<string, unknown>): void {
    const { flight, seat } = this;
    uniforms.uParticles = seat?.sheet ?? this.records;
    uniforms.uCurves = this.curves.texture;
    uniforms.uTick = seat ? 0 : flight.tick;
    uniforms.uSlots = seat ? 0 : flight.capacity;
    uniforms.uFeatures = this.features;
    uniforms.uStretch = this.formula?.stretch;
    uniforms.uForces = this.forces;
    uniforms.uWrap = this.wrap;
  }

  touches(view: Rect, reach: Reach): boolean {
    if (!this.count) return false;
    if (this.flight.beganWithin(view)) return true;
    box.clear();
    this.extend(box, reach);
    return box.maxX > view.x && box.maxY > view.y && box.minX < view.x + view.width && box.minY < view.y + view.height;
  }

  extend(bounds: Bounds, reach: Reach): void {
    const { flight } = this;
    if (flight.span && flight.formula) flight.extent.extend(bounds, flight, flight.formula, reach);
  }

  destroy(): void {
    this.dropRecords();
    this.curves.release();
  }

  private dropRecords(): void {
    this.records?.destroy();
    this.seat?.leave();
    this.records = this.seat = undefined;
  }

  private adopt(formula: Formula): void {
    const { gravityX, gravityY, drag, drift, wrap, curves } = formula;
    if (curves.revision !== this.formula?.curves.revision) this.curves.show(curveTexels(curves));
    this.formula = formula;
    this.features = featuresOf(formula);
    this.forces = gravityX || gravityY || drag || drift ? Float32Array.of(gravityX, gravityY, drag, drift) : ZEROS;
    this.wrap = wrap ? Float32Array.of(wrap.x, wrap.y, wrap.width, wrap.height) : ZEROS;
  }
}
