import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readText, ROOT } from "./checkout";

interface Notice {
  title: string;
  text: string;
}

function bundledPackages(): Set<string> {
  const maps = readdirSync(join(ROOT, "dist")).filter((name) => name.endsWith(".js.map"));
  const sources = maps.flatMap((name) => (JSON.parse(readText(`dist/${name}`)) as { sources: string[] }).sources);
  return new Set(sources.flatMap((source) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? []));
}

function licenceOf(folder: string): string {
  const find = (pattern: RegExp) => readdirSync(join(ROOT, folder)).find((name) => pattern.test(name));
  const [file, readme] = [find(/^(licen[cs]e|copying)/i), find(/^readme/i)];
  const text = file ? readText(`${folder}/${file}`) : readme && readText(`${folder}/${readme}`).split(/^#+ *licen[cs]e *$/im)[1];
  if (!text) throw new Error(`${folder} is bundled, and has no licence text.`);
  return text;
}

/** A library may come with its dependencies built in, where no source map shows them, so all of them count. */
function noticesOf(name: string, parent = "."): Notice[] {
  const folder = existsSync(join(ROOT, parent, "node_modules", name)) ? `${parent}/node_modules/${name}` : `node_modules/${name}`;
  const { license, dependencies = {} } = JSON.parse(readText(`${folder}/package.json`)) as {
    license: string;
    dependencies?: object;
  };
  return [
    { title: `${name} (${license})`, text: licenceOf(folder) },
    ...Object.keys(dependencies).flatMap((dependency) => noticesOf(dependency, folder)),
  ];
}

/** The text of NOTICES.md, from the build in `dist`. */
export function notices(): string {
  const all = [...bundledPackages()].flatMap((name) => noticesOf(name));
  const sections = all.map(({ title, text }) => `## ${title}\n\n\`\`\`text\n${text.replace(/[ \t\r]+$/gm, "").trim()}\n\`\`\`\n`);
  const intro =
    "# Notices\n\nThe module's scripts contain code from these libraries. `npm run notices` writes this file from the build.\n";
  return [intro, ...[...new Set(sections)].sort()].join("\n");
}

export function areNoticesCurrent(): boolean {
  return readText("NOTICES.md").replaceAll("\r", "") === notices();
}
