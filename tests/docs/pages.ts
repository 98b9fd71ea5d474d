import { readdirSync, readFileSync } from "node:fs";

const paths = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];

/** The manual's text, by path. */
export const pages = new Map(paths.map((path) => [path, readFileSync(path, "utf8").replaceAll("\r", "")]));
