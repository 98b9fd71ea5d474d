import type { BaseTexture, GLTexture, Renderer } from "pixi.js";
import { PIXI } from "../../host/pixi";
import { frameNumber } from "../../runtime/work";
import type { Flight } from "../formula/flight";
import { RECORD } from "../formula/record";
import { PARTICLES_PER_ROW } from "../store";
import { allocate, FLOAT_TEXELS } from "./data-texture";
import { QUADS_PER_DRAW } from "./quads";

/** A seat's particles are drawn from its own stretch of the quads, which is long enough to go once round its ring. */
export const QUADS_PER_SEAT = 2 * PARTICLES_PER_ROW;
/** Each has a row. In the row after theirs, each has a note: a texel with its youngest slot and its tick, then its youngest records. */
export const SEATS = Math.floor(QUADS_PER_DRAW / QUADS_PER_SEAT);
export const YOUNGEST = 8;
const TEXELS_PER_RECORD = RECORD / 4;
export const TEXELS_PER_NOTE = 1 + YOUNGEST * TEXELS_PER_RECORD;

/** Uploads the births of all its seats at once. */
class Seats extends PIXI.Resource {
  readonly taken: (Seat | undefined)[] = Array<undefined>(SEATS).fill(undefined);
  private readonly notes = new Float32Array(4 * TEXELS_PER_NOTE * SEATS);

  override upload({ gl }: Renderer, _texture: BaseTexture, glTexture: GLTexture): boolean {
    const { taken, notes } = this;
    const isBlank = allocate(gl, glTexture, this);
    let rows = 0;
    for (let row = 0; row < SEATS; row++) {
      const seat = taken[row];
      if (isBlank) seat?.forget();
      if (!seat?.isInUse) continue;
      seat.catchUp(gl, notes);
      rows = row + 1;
    }
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, SEATS, rows * TEXELS_PER_NOTE, 1, gl.RGBA, gl.FLOAT, notes, 0);
    return true;
  }
}

const sheets: BaseTexture<Seats>[] = [];

export function fitsSeat({ capacity }: Flight): boolean {
  return capacity === PARTICLES_PER_ROW;
}

/**
 * A small flight's row in a texture that it shares with others, so that drawing them takes no binding in between. An upload
 * costs more than a few births do, so theirs go in the notes, which are one upload for all, until some have gathered.
 */
export class Seat {
  readonly sheet: BaseTexture<Seats>;
  readonly row: number;
  /** The array that the row and the note were filled from, and the flight's `written` at the time. */
  private records: Float32Array | undefined;
  private uploaded = 0;
  private noted = 0;
  private tick = 0;
  private usedIn = 0;

  constructor(private readonly flight: Flight) {
    let sheet = sheets.find(({ resource }) => resource.taken.includes(undefined));
    if (!sheet)
      sheets.push((sheet = new PIXI.BaseTexture(new Seats(PARTICLES_PER_ROW * TEXELS_PER_RECORD, SEATS + 1), FLOAT_TEXELS)));
    this.sheet = sheet;
    this.row = sheet.resource.taken.indexOf(undefined);
    sheet.resource.taken[this.row] = this;
  }

  /** One that was drawn in the last frame is likely to be drawn in this. */
  get isInUse(): boolean {
    return this.usedIn >= frameNumber() - 1 && fitsSeat(this.flight);
  }

  /** Before each draw. */
  use(): void {
    const { records, written, tick } = this.flight;
    this.usedIn = frameNumber();
    if (records !== this.records || written !== this.noted || tick !== this.tick) this.sheet.dirtyId++;
  }

  leave(): void {
    const { taken } = this.sheet.resource;
    taken[this.row] = undefined;
    if (taken.some(Boolean)) return;
    sheets.splice(sheets.indexOf(this.sheet), 1);
    this.sheet.destroy();
  }

  forget(): void {
    this.records = undefined;
  }

  catchUp(gl: Renderer["gl"], notes: Float32Array): void {
    const { records, written, span, tick } = this.flight;
    this.tick = tick;
    if (records !== this.records) this.uploaded = this.noted = 0;
    this.records = records;
    const note = 4 * TEXELS_PER_NOTE * this.row;
    notes[note] = (written - 1) % PARTICLES_PER_ROW;
    // In two parts, since a float holds only 24 bits.
    notes[note + 1] = tick >> 15;
    notes[note + 2] = tick & 0x7fff;
    for (let next = Math.max(this.noted, written - YOUNGEST); next < written; next++) {
      const from = (next % PARTICLES_PER_ROW) * RECORD;
      const to = note + 4 + (next % YOUNGEST) * RECORD;
      for (let field = 0; field < RECORD; field++) notes[to + field] = records[from + field];
    }
    this.noted = written;
    if (written - this.uploaded <= YOUNGEST) return;
    for (let next = Math.max(this.uploaded, written - span); next < written;) {
      const slot = next % PARTICLES_PER_ROW;
      const count = Math.min(written - next, PARTICLES_PER_ROW - slot);
      const left = slot * TEXELS_PER_RECORD;
      gl.texSubImage2D(gl.TEXTURE_2D, 0, left, this.row, count * TEXELS_PER_RECORD, 1, gl.RGBA, gl.FLOAT, records, 4 * left);
      next += count;
    }
    this.uploaded = written;
  }
}
