import { PNG } from "pngjs";
import { ATLAS_SIZE, drawAtlas } from "../../src/library/textures/atlas";
import type { Client } from "../../tests/support";
import type { Cell } from "./sheet";

const SIDE = 128;

/** The first frame of each built-in texture, on grey. */
export function swatches(client: Client): Promise<Cell[]> {
  const { pixels, frames } = drawAtlas();
  const image = new PNG({ width: ATLAS_SIZE, height: ATLAS_SIZE });
  image.data.set(pixels.map((value, at) => (at % 4 === 3 ? value : (value * 255) / pixels[at | 3])));
  const firsts = frames
    .filter(({ name }, index) => frames[index - 1]?.name !== name)
    .sort((a, b) => a.name.localeCompare(b.name));
  return client.evaluate(
    async ({ url, firsts, side }) => {
      const atlas = await createImageBitmap(await (await fetch(url)).blob());
      return firsts.map(({ name, x, y, width, height }) => {
        const swatch = Object.assign(document.createElement("canvas"), { width: side, height: side + 22 });
        const context = swatch.getContext("2d")!;
        context.fillStyle = "#3c424c";
        context.fillRect(0, 0, swatch.width, swatch.height);
        const shown = (side * height) / width;
        context.drawImage(atlas, x, y, width, height, 0, 22 + (side - shown) / 2, side, shown);
        return { photo: swatch.toDataURL(), label: name };
      });
    },
    { url: `data:image/png;base64,${PNG.sync.write(image).toString("base64")}`, firsts, side: SIDE },
  );
}
