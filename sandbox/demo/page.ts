import type { Macro } from "../client/documents/macro";
import { EXAMPLES, presetExample } from "./examples";

type Client = Window &
  Pick<typeof globalThis, "game"> & {
    sandbox: { ready: Promise<void> };
    Macro: typeof Macro;
    VFXToolkit?: { registry: { presets: object } };
  };

const find = <Type extends HTMLElement>(id: string) => document.getElementById(id) as Type;
const [version, example] = [find<HTMLSelectElement>("version"), find<HTMLSelectElement>("example")];
const code = find<HTMLTextAreaElement>("code");
const query = new URLSearchParams(location.search);

async function join(user: string): Promise<Client> {
  const frame = find<HTMLIFrameElement>(user);
  const address = `game?${new URLSearchParams({ ...Object.fromEntries(query), user })}`;
  find<HTMLAnchorElement>(`open-${user}`).href = address;
  await new Promise((onload) => Object.assign(frame, { onload, src: address }));
  const client = frame.contentWindow as Client;
  await client.sandbox.ready;
  const run = find<HTMLButtonElement>(`run-${user}`);
  run.onclick = () => new client.Macro({ type: "script", author: client.game.user.id, command: code.value }).execute();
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

version.value = query.get("version") ?? "13";
version.onchange = () => {
  query.set("version", version.value);
  location.search = String(query);
};

code.onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) find("run-gm").click();
};

void join("player1");
void join("gm").then(({ VFXToolkit }) => listExamples(Object.keys(VFXToolkit?.registry.presets ?? {})));
