import type { Mesh, Texture } from "pixi.js";
import { PIXI } from "../../host/pixi";
import type { Stroke } from "../../math/lightning";

/** A mesh that `shapeRibbon` fills. Its texture is a round dot, whose middle row is the cross-section and whose halves are the caps. */
export function createRibbon(dot: Texture): Mesh {
  const material = new PIXI.MeshMaterial(dot);
  material.batchable = false;
  return new PIXI.Mesh(new PIXI.MeshGeometry(), material);
}

/**
 * Lays a ribbon along each stroke. One much wider than the stroke's kinks would fold over itself, so it keeps only
 * points that are at least `spacing` widths apart.
 */
export function shapeRibbon({ geometry }: Mesh, strokes: Stroke[], width: number, spacing: number): void {
  const [vertices, uvs, indices]: number[][] = [[], [], []];
  for (const stroke of strokes) {
    const kept = thinOut(stroke, width * spacing * stroke.widths[stroke.widths.length >> 1]);
    const first = vertices.length / 2;
    for (const [index, { x, y, share }] of kept.entries()) {
      const [before, after] = [kept[index - 1] ?? kept[index], kept[index + 1] ?? kept[index]];
      const angle = Math.atan2(after.y - before.y, after.x - before.x);
      const [alongX, alongY] = [(Math.cos(angle) * share * width) / 2, (Math.sin(angle) * share * width) / 2];
      const addRung = (ahead: number) => {
        const [centerX, centerY] = [x + ahead * alongX, y + ahead * alongY];
        vertices.push(centerX - alongY, centerY + alongX, centerX + alongY, centerY - alongX);
        uvs.push((ahead + 1) / 2, 0, (ahead + 1) / 2, 1);
      };
      if (index === 0) addRung(-1);
      addRung(0);
      if (index === kept.length - 1) addRung(1);
    }
    for (let at = first; at < vertices.length / 2 - 2; at += 2) indices.push(at, at + 1, at + 2, at + 1, at + 3, at + 2);
  }
  geometry.getBuffer("aVertexPosition").update(vertices);
  geometry.getBuffer("aTextureCoord").update(uvs);
  // PIXI's types know no typed arrays, and it would turn a plain list into floats.
  geometry.getIndex().update(new Uint16Array(indices) as unknown as number[]);
}

function thinOut({ points, widths }: Stroke, gap: number): { x: number; y: number; share: number }[] {
  const last = points[points.length - 1];
  let previous = points[0];
  return points.flatMap((point, index) => {
    const isInner = index > 0 && point !== last;
    if (isInner && [previous, last].some(({ x, y }) => Math.hypot(point.x - x, point.y - y) < gap)) return [];
    previous = point;
    return [{ x: point.x, y: point.y, share: widths[index] }];
  });
}
