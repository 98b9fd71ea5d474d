import { expect } from "vitest";
import { Pixels, serveFile, solidTexture, type Client } from "../support";

export const isRed = ([red, green, blue]) => red > 128 && green < 90 && blue < 90;
export const isGreen = ([red, green, blue]) => green > 128 && red < 90 && blue < 90;
export const isBlue = ([red, green, blue]) => blue > 128 && red < 90 && green < 90;

export const box = (x, y, width, height = width) => ({ x: x - width / 2, y: y - height / 2, width, height });

/** Smoothing blurs an edge by a pixel or two. */
export function expectNear(found, wanted, within = 2) {
  expect(found).toBeDefined();
  for (const key in wanted) expect(Math.abs(found[key] - wanted[key]), JSON.stringify(found)).toBeLessThanOrEqual(within);
}

/** A picture of equal columns; null is clear. */
function columns(colors, width, height) {
  const pixel = (index) => colors[Math.floor(((index % width) * colors.length) / width)]?.concat(255) ?? [0, 0, 0, 0];
  const data = Buffer.from(Array.from({ length: width * height }, (_, index) => pixel(index)).flat());
  return new Pixels(data, width, height, { x: 0, y: 0, width, height }).toPng();
}

const COLORS = { red: [255, 0, 0], green: [0, 255, 0], blue: [0, 0, 255], white: [255, 255, 255] };

/** Squares of 40 px under `chain/`, and a strip of 100 × 20 whose left half is red and whose right half is blue. */
export async function servePictures() {
  for (const [name, color] of Object.entries(COLORS)) await serveFile(`chain/${name}.png`, columns([color], 40, 40));
  await serveFile("chain/strip.png", columns([COLORS.red, COLORS.blue], 100, 20));
  await serveFile("chain/padded.png", columns([null, COLORS.red, COLORS.red, null], 200, 20));
}

/** Two black tokens: `token` has its centre at 50, 150 and `target` at 350, 150. */
export async function addTokens(gm: Client) {
  const texture = { src: solidTexture([0, 0, 0]) };
  await gm.create("Token", { name: "Hero", x: 0, y: 100, texture }, { name: "Foe", x: 300, y: 100, texture });
  await gm.evaluate(() => void (window.tokensAtFirst = canvas.scene.tokens.map((token) => token.toObject())));
}

/** Starts a script macro, which sees `token` and `target`. `window.run` then tells how it ended. */
export function start(client: Client, command: string) {
  return client.evaluate((command) => {
    const [token, target] = ["Hero", "Foe"].map((name) => canvas.tokens.placeables.find((one) => one.name === name));
    const run = (window.run = { ended: false });
    // eslint-disable-next-line no-new-func -- This stands for a script macro, whose error Foundry would swallow.
    new Function("token", "target", `return (async () => {${command}\n})()`)(token, target).then(
      (value) => Object.assign(run, { ended: true, value }),
      (error) => Object.assign(run, { ended: true, error: error.message }),
    );
  }, command);
}

export const outcome = (client: Client) => client.evaluate(() => window.run);

/** Notes each effect and each video, so that the clock can wait for them. */
export function watchLoading() {
  const { createElement } = document;
  window.videos = [];
  document.createElement = (tag, ...rest) => {
    const element = createElement.call(document, tag, ...rest);
    if (tag === "video") videos.push(element);
    return element;
  };
  window.loading = new Set();
  Hooks.on("vfx-toolkit.preEffect", (_info, effect) => {
    const { play } = effect;
    effect.play = (...args) => {
      loading.add(effect);
      return play.apply(effect, args).finally(() => loading.delete(effect));
    };
  });
}

/** Steps the clock, but not while an effect loads or a video seeks, as a loop does to join in. Both take real time. */
export function advance(client: Client, ms: number) {
  return client.evaluate(async (ms) => {
    const { port1, port2 } = new MessageChannel();
    const settle = async () => {
      await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
      while ([...loading].some(({ playing }) => !playing) || videos.some(({ seeking }) => seeking))
        await new Promise((resolve) => setTimeout(resolve, 2));
    };
    await settle();
    for (let left = ms; left > 0; left -= 20) {
      // A video gives no picture in the moment that it loops, so its texture must hold an earlier one, as on a screen.
      sandbox.step(20, { render: videos.some(({ src }) => src) });
      await settle();
    }
    port1.close();
  }, ms);
}

/** The chain's script arrives just after the start. */
export function chainArrived(client: Client) {
  return client.page.waitForFunction(() => new VFXToolkit.Sequence() instanceof VFXToolkit.Sequence);
}

/** Ends all effects, removes all but the two tokens, and puts those and the view back. */
export function clearScene(gm: Client) {
  return gm.evaluate(async () => {
    await VFXToolkit.stopAll();
    for (const type of ["Tile", "MeasuredTemplate", "Region", "Wall"]) {
      const ids = canvas.scene.getEmbeddedCollection(type).map(({ id }) => id);
      if (ids.length) await canvas.scene.deleteEmbeddedDocuments(type, ids);
    }
    const changed = tokensAtFirst.filter(
      (data) => JSON.stringify(canvas.scene.tokens.get(data._id).toObject()) !== JSON.stringify(data),
    );
    if (changed.length) await canvas.scene.updateEmbeddedDocuments("Token", changed, { animate: false });
    canvas.pan({ x: innerWidth / 2, y: innerHeight / 2, scale: 1 });
  });
}
