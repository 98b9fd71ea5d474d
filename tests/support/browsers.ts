import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function onPath(...commands: string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => commands.map((command) => join(folder, command))).filter((path) => existsSync(path));
}

export function inProgramFiles(path: string): string[] {
  return [process.env.PROGRAMFILES, process.env.LOCALAPPDATA].flatMap((folder) => (folder ? join(folder, path) : []));
}

/** The program that an environment variable names, or else the first of `candidates` that exists. */
export function findBrowser(variable: string, candidates: string[]): string | undefined {
  const named = process.env[variable];
  if (named && !existsSync(named)) throw new Error(`${variable} names ${named}, which does not exist.`);
  return named || candidates.find((path) => existsSync(path));
}
