import type { Client } from "../../tests/support";

export interface Cue {
  name: string;
  references?: object;
  /** In ms after the first frame's zero. */
  start?: number;
}

/** Points the middle of a screen of this size at a point of the scene. */
export async function aim(
  client: Client,
  size: { width: number; height: number },
  view: { x: number; y: number; scale: number },
) {
  await client.page.setViewportSize(size);
  await client.page.waitForFunction(
    ({ width, height }) => canvas.app.screen.width === width && canvas.app.screen.height === height,
    size,
  );
  await client.evaluate((to) => canvas.pan(to), view);
}

/** Plays effects by name, photographs the canvas at each moment, and clears it. The photographs are `data:` URLs. */
export function film(client: Client, cues: Cue[], moments: number[], seed = 7, format = "image/png"): Promise<string[]> {
  return client.evaluate(
    async ({ cues, moments, seed, format }) => {
      const handles = [];
      const photos = [];
      for (let time = 0; photos.length < moments.length; time += 10) {
        for (const { name, references } of cues.filter(({ start = 0 }) => start === time)) {
          handles.push(await VFXToolkit.play(name, references, { seed, local: true }));
          await new Promise((resolve) => setTimeout(resolve));
        }
        if (time >= moments[photos.length]) {
          canvas.app.render();
          photos.push(canvas.app.view.toDataURL(format, 0.6));
        }
        sandbox.step(10, { render: false });
      }
      await Promise.all(handles.map((handle) => handle.cancel()));
      return photos;
    },
    { cues, moments, seed, format },
  );
}
