import type { Macro } from "../client/documents/macro";
import { deedsOf } from "./deeds";
import { EXAMPLES, presetExample } from "./examples";

type Client = Window &
  Pick<typeof globalThis, "game"> & {
    sandbox: { ready: Promise<void> };
    Macro: typeof Macro;
    VFXToolkit?: { registry: { presets: object } };
  };

const find = <Type extends HTMLElement>(id: string) => document.getElementById(id) as Type;
const example = find<HTMLSelectElement>("example");
const code = find<HTMLTextAreaElement>("code");
const query = new URLSearchParams(location.search);
const system = query.get("system") ?? "dnd5e";

const runMacro = (client: Client, command: string) =>
  new client.Macro({ type: "script", author: client.game.user.id, command }).execute();

async function join(user: string): Promise<Client> {
  const frame = find<HTMLIFrameElement>(user);
  const address = `game?${new URLSearchParams({ ...Object.fromEntries(query), system, user })}`;
  find<HTMLAnchorElement>(`open-${user}`).href = address;
  await new Promise((onload) => Object.assign(frame, { onload, src: address }));
  const client = frame.contentWindow as Client;
  await client.sandbox.ready;
  const run = find<HTMLButtonElement>(`run-${user}`);
  run.onclick = () => runMacro(client, code.value);
  run.disabled = false;
  return client;
}

function listExamples(presets: string[]): void {
  const groups = { Presets: presets.toSorted().map((name) => [name, presetExample(name)]), Scripts: Object.entries(EXAMPLES) };
  for (const [label, entries] of Object.entries(groups).filter(([, { length }]) => length)) {
    const group = example.appendChild(Object.assign(document.createElement("optgroup"), { label }));
    group.append(...entries.map(([title, command]) => new Option(title, command, false, title === "fireball")));
  }
  example.onchange = () => (code.value = example.value);
  code.value ||= example.value;
}

/** The player rolls, and the page answers the GM's question for them. */
async function listDeeds(gm: Client, player: Promise<Client>): Promise<void> {
  const deeds = Object.entries(deedsOf(system));
  if (!deeds.length || !gm.VFXToolkit) return;
  if (!gm.game.settings.get("vfx-toolkit", "automaticAsked"))
    for (const key of ["automatic", "automaticAsked"]) await gm.game.settings.set("vfx-toolkit", key, true);
  for (const [textContent, command] of deeds)
    find("deeds").append(
      Object.assign(document.createElement("button"), { textContent, onclick: async () => runMacro(await player, command) }),
    );
}

for (const [name, value] of Object.entries({ version: query.get("version") ?? "13", system })) {
  const list = Object.assign(find<HTMLSelectElement>(name), { value });
  list.onchange = () => {
    query.set(name, list.value);
    location.search = String(query);
  };
}

code.onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) find("run-gm").click();
};

const player = join("player1");
void join("gm").then(async (gm) => {
  listExamples(Object.keys(gm.VFXToolkit?.registry.presets ?? {}));
  await listDeeds(gm, player);
});
