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
import { CURVE_TEXELS_PER_ROW, curveTexels, featuresOf, formulaMotion, MOST_NEWEST } from "./formula-motion";
import { SharedTable } from "./shared-table";

const TEXELS_PER_PARTICLE = RECORD / 4;
const box = new PIXI.Bounds();
const ZEROS = new Float32Array(4);
const newest = new Float32Array(4 + MOST_NEWEST * RECORD);
/** By the number of records in them, so that no more is sent than is needed. */
const newestViews = Array.from({ length: MOST_NEWEST + 1 }, (_, count) => newest.subarray(0, 4 + count * RECORD));

/**
 * The particles in flight. Each record is uploaded once. An upload costs several times what a uniform does, so the few
 * births of a small generator go as a uniform until some have gathered.
 */
export class FormulaBatch implements Batch {
  readonly motion = formulaMotion;
  private records: DataTexture | undefined;
  /** The flight's `written` at the last upload. */
  private uploaded = 0;
  private readonly curves = new SharedTable(CURVE_TEXELS_PER_ROW);
  /** What `curves` and the fields below were made from. */
  private formula: Formula | undefined;
  private features = 0;
  private forces = ZEROS;
  private wrap = ZEROS;

  constructor(private readonly flight: Flight) {}

  get first(): number {
    return this.flight.first;
  }

  get count(): number {
    return this.flight.span;
  }

  bind(uniforms: Record<string, unknown>): void {
    const { flight } = this;
    const records = (this.records ??= new DataTexture(PARTICLES_PER_ROW * TEXELS_PER_PARTICLE));
    if (flight.formula && flight.formula !== this.formula) this.adopt(flight.formula);
    if (flight.records !== records.resource.data || flight.written - this.uploaded > MOST_NEWEST) {
      records.showRing(flight.records, flight.written * TEXELS_PER_PARTICLE, flight.span * TEXELS_PER_PARTICLE);
      this.uploaded = flight.written;
    }
    uniforms.uNewest = this.gatherNewest();
    uniforms.uParticles = records;
    uniforms.uCurves = this.curves.texture;
    uniforms.uTick = flight.tick;
    uniforms.uSlots = flight.capacity;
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
    this.records?.destroy();
    this.curves.release();
  }

  private gatherNewest(): Float32Array {
    const { records, first, span, written, capacity } = this.flight;
    const count = Math.min(span, written - this.uploaded);
    newest[0] = first + span - count;
    for (let index = 0; index < count; index++) {
      const from = ((first + span - count + index) % capacity) * RECORD;
      for (let field = 0; field < RECORD; field++) newest[4 + index * RECORD + field] = records[from + field];
    }
    return newestViews[count];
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
