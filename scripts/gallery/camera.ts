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

/** Plays presets, photographs the canvas at each moment, and clears it. The photographs are PNG `data:` URLs. */
export function film(client: Client, cues: Cue[], moments: number[]): Promise<string[]> {
  return client.evaluate(
    async ({ cues, moments }) => {
      const effects = [];
      const photos = [];
      for (let time = 0; photos.length < moments.length; time += 10) {
        for (const { name, references } of cues.filter(({ start = 0 }) => start === time)) {
          const effect = new VFXToolkit.VFXEffect(VFXToolkit.registry.presets[name]);
          const played = effect.play(references, { seed: 7 });
          while (!effect.playing) await Promise.race([played, new Promise((resolve) => setTimeout(resolve))]);
          effects.push(effect);
        }
        if (time >= moments[photos.length]) {
          canvas.app.render();
          photos.push(canvas.app.view.toDataURL());
        }
        sandbox.step(10, { render: false });
      }
      await Promise.all(effects.map((effect) => effect.cancel()));
      return photos;
    },
    { cues, moments },
  );
}
