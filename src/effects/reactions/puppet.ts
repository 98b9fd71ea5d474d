import type { Filter } from "pixi.js";
import { canvasRenderer, canvasStage, gridSize } from "../../host/canvas";
import { PIXI } from "../../host/pixi";
import { setFilter, type TokenMesh } from "../../host/token-mesh";
import type { Point } from "../../math/geometry";
import { rotated } from "../../math/shapes";
import { reactionFilter } from "./filter";

/** However many blows land at once, a token stays within this many grid spaces of its place. */
const FARTHEST = 0.6;

/** One reaction's share: a shift in scene pixels, and its looks from 0 to 1. */
export interface Pull extends Point {
  flash: number;
  dissolve: number;
  color: number;
}

const puppets = new WeakMap<TokenMesh, Puppet>();

/** All that is done to one token's picture. Reactions may overlap and end in any order, and the last one restores it. */
export class Puppet {
  readonly #pulls = new Map<object, Pull>();
  #filter?: Filter;
  /** The anchor as the token has it, and as it was last written here. */
  #rest: Point = { x: 0, y: 0 };
  #written?: Point;

  static of(mesh: TokenMesh): Puppet {
    const puppet = puppets.get(mesh) ?? new Puppet(mesh);
    puppets.set(mesh, puppet);
    return puppet;
  }

  private constructor(private readonly mesh: TokenMesh) {}

  /** Without a pull, the owner lets go. */
  set(owner: object, pull?: Pull): void {
    if (pull) this.#pulls.set(owner, pull);
    else if (!this.#pulls.delete(owner)) return;
    if (this.mesh.destroyed) return;
    const pulls = [...this.#pulls.values()];
    this.#shift(pulls.reduce((sum, { x, y }) => ({ x: sum.x + x, y: sum.y + y }), { x: 0, y: 0 }));
    this.#paint(pulls);
  }

  /** Foundry moves a token by its position, so the anchor is free to add to that. */
  #shift(by: Point): void {
    const { anchor, rotation, scale, texture } = this.mesh;
    // Whoever else has set the anchor since has said where it rests.
    for (const axis of ["x", "y"] as const) if (anchor[axis] !== this.#written?.[axis]) this.#rest[axis] = anchor[axis];
    const share = Math.min(1, (FARTHEST * gridSize()) / Math.hypot(by.x, by.y));
    const { x, y } = rotated(by, -rotation);
    const [width, height] = [scale.x * (texture?.orig.width ?? 0), scale.y * (texture?.orig.height ?? 0)];
    anchor.set(this.#rest.x - (width && (x * share) / width), this.#rest.y - (height && (y * share) / height));
    this.#written = { x: anchor.x, y: anchor.y };
  }

  #paint(pulls: Pull[]): void {
    const [strongest] = pulls
      .filter(({ flash, dissolve }) => flash + dissolve > 0)
      .sort((a, b) => b.flash + b.dissolve - a.flash - a.dissolve);
    if (!strongest) return this.#filter && setFilter(this.mesh, this.#filter, false);
    const filter = (this.#filter ??= reactionFilter());
    const { x, y } = this.mesh.getGlobalPosition();
    const space = gridSize() * (canvasStage()?.scale.x ?? 1);
    filter.resolution = canvasRenderer()?.resolution ?? 1;
    Object.assign(filter.uniforms, {
      uColor: new PIXI.Color(strongest.color).toRgbArray(),
      uFlash: Math.max(...pulls.map(({ flash }) => flash)),
      uDissolve: Math.max(...pulls.map(({ dissolve }) => dissolve)),
      uPlace: [x, y, space, space],
    });
    setFilter(this.mesh, filter, true);
  }
}
