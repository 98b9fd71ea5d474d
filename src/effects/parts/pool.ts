import type { BLEND_MODES, Mesh, Polygon, Renderer, Texture } from "pixi.js";
import { setSortKeys } from "../../host/layers";
import { PIXI } from "../../host/pixi";
import { wallRevision, type WallType } from "../../host/walls";
import { SmoothNoise } from "../../feedback/smooth-noise";
import { corners, pairUp } from "../../math/shapes";
import { sharedReach } from "../../particles/render/shared-reach";
import { Snapshot } from "../../particles/snapshot";
import { isCompiled } from "../../runtime/compile";
import { wantsCalm } from "../../runtime/comfort";
import type { ComponentContext } from "../context";
import type { Place } from "../place";
import { Visual, type VisualOptions } from "./visual";

const FALLOFF_SIZE = 128;
/** Just above the tokens, so that it lights them but not the effects. */
const SORT_LAYER = 710;
const FLICKERS_PER_SECOND = 7;
const CALM_STRENGTH = 0.5;

export interface PoolOptions extends VisualOptions {
  position: Place;
  /** In pixels. */
  radius: number;
  color: number;
  intensity: number;
  flicker: number;
  duration: number;
  walls?: WallType | null;
}

const falloffs = new Map<number, Texture>();

/** Its alpha is only a share of its colour, which under MULTIPLY brightens what lies beneath instead of darkening it. */
export function falloff(cover: number): Texture {
  const known = falloffs.get(cover);
  if (known?.baseTexture && !known.baseTexture.destroyed) return known;
  const offset = (at: number) => (2 * at) / (FALLOFF_SIZE - 1) - 1;
  const pixels = new Uint8Array(4 * FALLOFF_SIZE ** 2);
  for (let at = 0; at < FALLOFF_SIZE ** 2; at++) {
    const squared = offset(at % FALLOFF_SIZE) ** 2 + offset(Math.floor(at / FALLOFF_SIZE)) ** 2;
    const brightness = (255 * Math.max(0, 1 - squared) ** 2) / (1 + 1.5 * squared);
    pixels[4 * at] = pixels[4 * at + 1] = pixels[4 * at + 2] = brightness + 0.5;
    pixels[4 * at + 3] = brightness * cover + 0.5;
  }
  const look = { alphaMode: PIXI.ALPHA_MODES.PMA, scaleMode: PIXI.SCALE_MODES.LINEAR, resolution: 1 };
  const texture = PIXI.Texture.fromBuffer(pixels, FALLOFF_SIZE, FALLOFF_SIZE, look);
  falloffs.set(cover, texture);
  return texture;
}

/** The two layers of a light: one brings out the colours of the map, and one shows where the map is dark. */
export const POOL_LAYERS = {
  wash: { blend: "MULTIPLY", cover: 0.3, strength: 1 },
  glow: { blend: "ADD", cover: 0, strength: 0.3 },
} as const;

/** A frame goes without the light rather than wait for its shader. */
class PoolMesh extends PIXI.Mesh {
  protected override _render(renderer: Renderer): void {
    if (isCompiled(renderer, this.shader.program)) super._render(renderer);
  }
}

/** A picture of light on the map. It is no light source, so nobody sees more by it. */
export class Pool extends Visual {
  readonly #mesh: Mesh;
  readonly #noise: SmoothNoise;
  readonly #inputs = new Snapshot();

  constructor(
    context: ComponentContext,
    private readonly options: PoolOptions,
    private readonly layer: (typeof POOL_LAYERS)[keyof typeof POOL_LAYERS],
  ) {
    super(context, context.gate(), options, [options.position]);
    this.duration = options.loop ? Infinity : options.duration;
    this.#noise = new SmoothNoise({ seed: context.seed });
    const material = Object.assign(new PIXI.MeshMaterial(falloff(layer.cover)), { batchable: false });
    const blendMode: BLEND_MODES = PIXI.BLEND_MODES[layer.blend];
    this.#mesh = this.container.addChild(
      Object.assign(new PoolMesh(new PIXI.MeshGeometry(), material), { tint: options.color, blendMode }),
    );
    // Ahead of its first frame.
    this.#reach();
  }

  protected draw(opacity: number): void {
    const { position, intensity, flicker } = this.options;
    const unsteady = 1 - flicker * this.#noise.generate((this.sharedTime * FLICKERS_PER_SECOND) / 1000);
    const brightness = intensity * this.layer.strength * opacity ** 2 * (wantsCalm() ? CALM_STRENGTH : unsteady);
    this.container.alpha = Math.min(1, brightness);
    setSortKeys(this.container, position.elevation, SORT_LAYER, 0);
    const inputs = this.#inputs;
    inputs.note(Math.round(position.x));
    inputs.note(Math.round(position.y));
    inputs.note(position.elevation);
    inputs.note(wallRevision());
    if (inputs.hasChanged()) this.#shape();
  }

  #reach(): Polygon | undefined {
    const { position, radius, walls } = this.options;
    const { x, y, elevation } = position;
    return walls && radius ? sharedReach({ x, y, elevation, radius, type: walls }) : undefined;
  }

  /** A fan from the light to all that it reaches. */
  #shape(): void {
    const { position, radius } = this.options;
    const { x, y } = position;
    const reach = this.#reach();
    const rim = reach ? pairUp(reach.points) : corners(x - radius, y - radius, 2 * radius, 2 * radius);
    const vertices = [position, ...rim].flatMap((point) => [point.x - x, point.y - y]);
    const indices = rim.flatMap((_, index) => [0, index + 1, ((index + 1) % rim.length) + 1]);
    const { geometry } = this.#mesh;
    this.container.position.set(x, y);
    geometry.getBuffer("aVertexPosition").update(vertices);
    geometry.getBuffer("aTextureCoord").update(vertices.map((offset) => 0.5 + offset / (2 * radius || 1)));
    // PIXI's types know no typed arrays, and it would turn a plain list into floats.
    geometry.getIndex().update(new Uint16Array(indices) as unknown as number[]);
  }
}
