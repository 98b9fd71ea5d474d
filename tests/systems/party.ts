import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { ITEMS } from "../../sandbox/demo/items";
import { openClient, solidTexture, type Client } from "../support";

/** Notes each effect that this client starts, and each message that it sends. */
function watch() {
  Object.assign(window, { started: [], sent: [] });
  const outcomes = new Map();
  Hooks.on("vfx-toolkit.preEffect", ({ id }, effect) => {
    const { play } = effect;
    effect.play = (references, ...rest) => (outcomes.set(id, references.outcome), play.call(effect, references, ...rest));
  });
  Hooks.on("vfx-toolkit.effectStart", ({ id, name }) => void started.push([name, outcomes.get(id)].filter(Boolean).join(" ")));
  Hooks.once("ready", () => {
    const { emit } = game.socket;
    game.socket.emit = (...args) => (args[0] === "module.vfx-toolkit" && sent.push(args[1].type), emit.apply(game.socket, args));
  });
}

export const running = (client: Client) => client.evaluate(() => VFXToolkit.list().map(({ name }) => name));
export const setSetting = (client: Client, scope, key, value) =>
  client.evaluate(async (args) => void (await game.settings.set(...args)), [scope, key, value]);

/** Users at one table. For each test, a hero whom all own faces two foes of armour class 15 on a new scene. */
export function useParty(options, users: string[]) {
  const party = {
    all: [] as Client[],
    each: (action) => Promise.all(party.all.map((client) => action(client))),
    /** Until every client has had all that the last deed caused. */
    async settle() {
      for (let round = 0; round < 3; round++) {
        await party.each((client) => client.setUp());
        await party.each((client) =>
          client.evaluate(() => new Promise((done) => setTimeout(done)).then(() => game.socket.emitWithAck("time"))),
        );
      }
    },
    /** What each client has started since this was last asked. */
    async seen() {
      await party.settle();
      return party.each((client) => client.evaluate(() => started.splice(0)));
    },
    /** Runs a deed with the hero's item, and gives what each client saw. */
    async deed(client: Client, name: string, deed: (item) => unknown, { face = 15, targets = 1 } = {}) {
      await client.evaluate(
        ([face, targets]) => {
          CONFIG.Dice.randomUniform = () => 1 - (face - 0.5) / 20;
          const [, ...foes] = canvas.tokens.placeables;
          foes.forEach((foe, index) => foe.setTarget(index < targets, { releaseOthers: false }));
        },
        [face, targets],
      );
      await client.evaluate(`(async () => void (await (${deed})(canvas.tokens.placeables[0].actor.items.getName("${name}"))))()`);
      return party.seen();
    },
    everyone: (...effects: string[]) => party.all.map(() => effects),
  };
  beforeAll(async () => {
    for (const user of users) {
      const small = { viewport: { width: 500, height: 400 }, beforeModule: watch };
      party.all.push((party[user] = await openClient({ ...small, ...options, user, world: party.gm?.world })));
    }
    await party.each((client) =>
      client.page.waitForFunction(
        () => !game.system.id.match(/5e|2e/) || (Hooks.events.createRegion?.length && Hooks.events.createCombatant),
      ),
    );
  }, 180_000);
  beforeEach(async () => {
    const sceneId = await party.gm.createScene({ width: 800, height: 600 });
    await party.gm.evaluate(
      async ([items, src]) => {
        const system = { attributes: { ac: { value: 15 } } };
        const actors = await Actor.create([{ name: "Hero", items, ownership: { default: 3 } }, { system }, { system }]);
        const places = [
          { x: 0, y: 100 },
          { x: 300, y: 100 },
          { x: 300, y: 200 },
        ];
        await canvas.scene.createEmbeddedDocuments(
          "Token",
          actors.map(({ id }, index) => ({ actorId: id, ...places[index], texture: { src } })),
        );
      },
      [ITEMS[options.system] ?? ITEMS.dnd5e, solidTexture([0, 0, 0])],
    );
    await party.each(async (client) => {
      await client.viewScene(sceneId);
      await client.evaluate(() => void (started.length = sent.length = 0));
    });
  });
  afterEach(() => expect(party.all.flatMap(({ errors, warnings }) => [...errors.splice(0), ...warnings.splice(0)])).toEqual([]));
  afterAll(() => party.each((client) => client.close()));
  return party;
}
