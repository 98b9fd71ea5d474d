import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import type { Client } from "../../tests/support";

export interface Cell {
  photo: string;
  label?: string;
}

const TYPES: Record<string, string> = { ".png": "image/png", ".jpg": "image/jpeg", ".webp": "image/webp" };

/** Lays photographs out in rows, at the size of the first, and saves them in the format that the path names. */
export async function saveSheet(client: Client, path: string, cells: Cell[], columns: number, zoom = 1): Promise<void> {
  const url = await client.evaluate(
    async ({ cells, columns, zoom, type }) => {
      const gap = 2;
      const images = await Promise.all(cells.map(async ({ photo }) => createImageBitmap(await (await fetch(photo)).blob())));
      const [width, height] = [images[0].width, images[0].height].map((side) => Math.round(side * zoom) + gap);
      const sheet = document.createElement("canvas");
      sheet.width = columns * width - gap;
      sheet.height = Math.ceil(cells.length / columns) * height - gap;
      const context = sheet.getContext("2d")!;
      context.fillStyle = "#111";
      context.fillRect(0, 0, sheet.width, sheet.height);
      Object.assign(context, { font: "14px sans-serif", imageSmoothingQuality: "high" });
      cells.forEach(({ label }, index) => {
        const [x, y] = [(index % columns) * width, Math.floor(index / columns) * height];
        const image = images[index];
        const fit = Math.min((width - gap) / image.width, (height - gap) / image.height);
        context.drawImage(image, x, y, Math.round(image.width * fit), Math.round(image.height * fit));
        if (!label) return;
        context.fillStyle = "#000b";
        context.fillRect(x, y, context.measureText(label).width + 12, 22);
        context.fillStyle = "#fff";
        context.fillText(label, x + 6, y + 16);
      });
      return sheet.toDataURL(type, 0.86);
    },
    { cells, columns, zoom, type: TYPES[extname(path)] },
  );
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, Buffer.from(url.split(",")[1], "base64"));
  console.log(path);
}
