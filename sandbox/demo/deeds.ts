import { ITEMS } from "./items";

/** Gives a hero one of the demo's items, selects them, targets the ogre, and names the item `item`. */
function holding(system: string, hero: string, name: string): string {
  const data = { ...ITEMS[system].find((item) => item.name === name), flags: { world: { system } } };
  return `const { actor, object } = canvas.scene.tokens.getName("${hero}");
object.control();
if (!game.user.targets.size) canvas.scene.tokens.getName("Ogre").object.setTarget(true);
const item = actor.items.find(({ name, flags }) => name === "${name}" && flags.world?.system === "${system}")
  ?? (await actor.createEmbeddedDocuments("Item", [${JSON.stringify(data)}]))[0];
`;
}

const REMOVE_AREAS = `for (const area of [...canvas.scene[game.release.generation < 14 ? "templates" : "regions"]])
  if (area.flags[game.system.id]) await area.delete();
`;

/** Macros by their buttons' titles. They call the game system alone, and never the module. */
export function deedsOf(system: string): Record<string, string> {
  if (!Object.hasOwn(ITEMS, system)) return {};
  const is5e = system === "dnd5e";
  const cast = (name: string) =>
    holding(system, "Wizard", name) +
    REMOVE_AREAS +
    (is5e ? "await item.use();" : "await item.placeTemplate(await item.toMessage());");
  const stepUp = `const foe = game.user.targets.first().document;
if (foe !== object.document && Math.hypot(foe.x - object.x, foe.y - object.y) > 1.5 * canvas.grid.size)
  await object.document.update({ x: foe.x - canvas.grid.size, y: foe.y }, { animate: false });
`;
  return {
    "Swing a sword": holding(system, "Knight", "Sword") + stepUp + (is5e ? "await item.use();" : "await item.rollAttack();"),
    "Cast a cone": cast("Winter Breath"),
    "Conjure a cloud": cast("Marsh Vapours"),
    "Drop concentration": is5e ? 'await canvas.scene.tokens.getName("Wizard").actor.endConcentration();' : REMOVE_AREAS,
  };
}
