import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import ts from "typescript";
import { readText, ROOT } from "./checkout";

const ENTRY = "src/index";
const RELATIVE_IMPORT = /(?<=from |import\(|import |declare module )"(\.[^"]*)"/g;

/** Gives a function from a source file's path, without its ending, to its declarations. */
function createEmitter() {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  const program = ts.createProgram([join(ROOT, `${ENTRY}.ts`)], { ...options, ...emitting });
  const sources = new Map(program.getSourceFiles().map((file) => [relative(ROOT, file.fileName).replaceAll(sep, "/"), file]));
  const emit = (path: string) => {
    let declarations = "";
    const { diagnostics } = program.emit(sources.get(`${path}.ts`), (_name, text) => (declarations = text));
    if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    return declarations;
  };
  return { emit, isFile: (path: string) => sources.has(`${path}.ts`) };
}

/** Only the keys of the language file matter to a type, and a consumer may not import JSON at all. */
function declareJson(path: string): string {
  const asType = (value: unknown) => JSON.stringify(value, (_key, inner: unknown) => (typeof inner === "string" ? "" : inner));
  const entries = Object.entries(JSON.parse(readText(path)) as object);
  return entries.map(([key, value]) => `export declare const ${key}: ${asType(value).replaceAll('""', "string")};\n`).join("");
}

/** Writes the declarations that the entry reaches. Each import names its file in full, as Node's resolution asks. */
export function writeDeclarations(folder: string): void {
  const { emit, isFile } = createEmitter();
  const outputOf = (path: string) => path.replace(/^src\//, "").replace(/\.json$/, "");
  const reached = new Set([ENTRY]);
  rmSync(folder, { recursive: true, force: true });
  for (const path of reached) {
    const text = (path.endsWith(".json") ? declareJson(path) : emit(path)).replace(RELATIVE_IMPORT, (_all, specifier: string) => {
      const named = posix.join(posix.dirname(path), specifier);
      const imported = isFile(`${named}/index`) && !isFile(named) ? `${named}/index` : named;
      reached.add(imported);
      return `"${posix.relative(posix.dirname(outputOf(path)), outputOf(imported)).replace(/^(?!\.)/, "./")}.js"`;
    });
    const file = join(folder, `${outputOf(path)}.d.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  writeFileSync(
    join(folder, "index.js"),
    "// Foundry loads the module. Importing this package gives only its types.\nexport {};\n",
  );
}
