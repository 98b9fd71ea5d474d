import { afterEach, beforeAll, beforeEach, expect } from "vitest";
import { openClient, solidTexture, type Client, type ClientOptions } from "../support";

/** Runs in the page. `emit` starts a generator of upright white squares, 16 px wide, and keeps it as `generator`. */
function install(square: string) {
  window.square = square;
  window.emit = async (options = {}, start = {}) => {
    const defaults = { mode: "effect", seed: 3, textures: [square], lifetime: 60_000, rotation: { spread: 0 } };
    const generator = (window.generator = new VFXToolkit.ParticleGenerator({ ...defaults, ...options }));
    await generator.load();
    generator.start(start);
    return generator;
  };
  window.run = (ms: number, frameMS = 20) => {
    for (let left = ms; left > 0; left -= frameMS) sandbox.step(Math.min(left, frameMS), { render: false });
  };
  window.places = () => window.generator.particles.map(({ x, y }) => ({ x: x + generator.bounds.x, y: y + generator.bounds.y }));
}

export async function openParticleClient(options: ClientOptions = {}): Promise<Client> {
  const client = await openClient(options);
  await client.evaluate(install, solidTexture());
  // A long step of the manual clock looks like a late frame.
  await client.evaluate(async () => void (await game.settings.set("vfx-toolkit", "adaptiveQuality", false)));
  return client;
}

/** One page for the tests around this call, with a new scene for each. A test that logs an error must take it from `errors`. */
export function usePage(options: ClientOptions = {}): () => Client {
  let client: Client;
  beforeAll(async () => void (client = await openParticleClient(options)));
  beforeEach(async () => void (await client.createScene()));
  afterEach(() => expect(client.errors.splice(0)).toEqual([]));
  return () => client;
}

export const WHITE = [255, 255, 255];
export const BLACK = [0, 0, 0];
