import { solidTexture, type Client } from "../support";

export const WHITE = solidTexture([255, 255, 255], 20, 20);
export const RED = solidTexture([255, 0, 0], 20, 20);
export const BLUE = solidTexture([0, 0, 255], 20, 20);
const BLACK = solidTexture([0, 0, 0]);

export const ref = (reference, more = {}) => ({ reference, ...more });
export const only = (component) => ({ components: { it: component } });
export const isRed = ([red, green, blue]) => red > 200 && green < 60 && blue < 60;
export const isBlue = ([red, green, blue]) => blue > 200 && green < 60 && red < 60;

/** Plays an effect as `window.effect`, and waits until it has loaded or ended. */
export async function play(client: Client, data, references = {}, options = {}) {
  await client.evaluate(
    async ({ data, references, options }) => {
      const effect = (window.effect = new VFXToolkit.VFXEffect(data, { skipUnknown: true }));
      effect.outcome = "pending";
      effect.play(references, options).then(
        (result) => (effect.outcome = result),
        (error) => (effect.outcome = error.message),
      );
      while (!effect.playing && effect.outcome === "pending") await new Promise((resolve) => setTimeout(resolve));
    },
    { data, references, options },
  );
}

/** "pending", what `play` resolved to, or the message that it rejected with. */
export const outcome = (client: Client) => client.evaluate(() => effect.outcome);

export const skipped = (client: Client) =>
  client.evaluate(() => effect.skipped.map(({ component, reason }) => `${component}: ${reason}`));

/** Steps until the effect has ended, and gives the time that took. */
export async function runOut(client: Client, limitMS = 20_000) {
  return client.evaluate(async (limit) => {
    let time = 0;
    for (; effect.playing && time < limit; time += 20) sandbox.step(20, { render: false });
    await new Promise((resolve) => setTimeout(resolve));
    return time;
  }, limitMS);
}

/** One frame of any length. */
export async function longFrame(client: Client, ms: number) {
  await client.evaluate((ms) => {
    canvas.app.ticker.speed = ms / 100;
    sandbox.step(100, { render: false });
    canvas.app.ticker.speed = 1;
  }, ms);
}

/** A black token of one space, centred on a point. Gives its UUID. */
export async function tokenAt(client: Client, x, y, data = {}) {
  const [id] = await client.create("Token", { x: x - 50, y: y - 50, texture: { src: BLACK }, ...data });
  return client.evaluate((id) => canvas.scene.tokens.get(id).uuid, id);
}

export async function update(client: Client, uuid, changes) {
  await client.evaluate(async ({ uuid, changes }) => void (await fromUuidSync(uuid).update(changes, { animate: false })), {
    uuid,
    changes,
  });
}

export const lit = async (client: Client, area?) => (await client.pixels(area)).count();
