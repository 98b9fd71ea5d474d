import JSON5 from "json5";
import { failure } from "./notes";

/** Stands where the text had a function. */
export const CODE = "\0";

/** Closing marks are optional, so that an unclosed one is passed once and not searched for again and again. */
const STRING = /"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/.source;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/.source;
const FUNCTION = /\bfunction\s*\w*\(|\bfunction\s+\(|(?:\([\w\s,:]{0,99}\)|\b\w{1,99})\s{0,9}=>/.source;
const ENUM = /\b(?:SpawnShapeType|EasingName)\.(\w+)/.source;
const TEXTURE = `(?:PIXI\\.)?Texture\\.from\\((${STRING})\\)`;
const DECLARATION =
  /^\s*(?:export\s+default\b|module\.exports\s*=|(?:export\s+)?(?:const|let|var)\s+[\w$]+(?:\s*:[\w.<> ]{1,99})?\s*=)/;
const IMPORT = /^[ \t]*import\b[\w\s{},*$]{0,2000}(?:"[^"\n]*"|'[^'\n]*')[ \t]*;?/.source;
const REQUIRE = /^[ \t]*(?:const|let|var)\b[\w\s{},:$]{1,2000}=\s{0,9}require\([^)\n]*\);?/.source;
const PREAMBLE = new RegExp(`${IMPORT}|${REQUIRE}|^[ \\t]*["']use strict["'];?`, "gm");
/** What TypeScript allows after the literal, and an export of its name. */
const CLOSING =
  /(?<=\})(?:\s+(?:as|satisfies)\s[\w.<> ]{1,99})?\s*(?:;\s*)?(?:(?:export\s+default\s|module\.exports\s*=)\s*[\w$]+;?)?$/;

/** What is taken out leaves its lines and columns, so that an error names the place in the file. */
const blank = (part: string) => part.replace(/[^\n]/g, " ");

function insideFence(source: string): string {
  const fence = /^ {0,8}(```|~~~).*\n/m.exec(source);
  if (!fence) return source;
  const start = fence.index + fence[0].length;
  return blank(source.slice(0, start)) + source.slice(start).split(fence[1])[0];
}

/** Where the value that begins at `from` ends: at the first comma or closing bracket that is not its own. */
function endOfValue(source: string, from: number): number {
  const token = new RegExp(`${STRING}|${COMMENT}|[,()[\\]{}]`, "g");
  token.lastIndex = from;
  for (let depth = 0, found; (found = token.exec(source));) {
    if ("([{".includes(found[0])) depth++;
    else if (found[0] === "," ? !depth : ")]}".includes(found[0]) && !depth--) return found.index;
  }
  return source.length;
}

/** Leaves the data of a JavaScript literal: no comments, and names or a mark in place of code. */
function withoutCode(source: string): string {
  const token = new RegExp(`${STRING}|(${COMMENT})|(${FUNCTION})|${ENUM}|${TEXTURE}`, "g");
  let data = "";
  let done = 0;
  for (let found; (found = token.exec(source)); done = token.lastIndex) {
    const [all, comment, code, member, path] = found;
    data += source.slice(done, found.index);
    if (code) token.lastIndex = Math.max(token.lastIndex, endOfValue(source, found.index));
    if (code) data += `"${CODE}"${blank(source.slice(found.index + 3, token.lastIndex))}`;
    else data += comment && /^\/\/|\*\/$/.test(all) ? blank(all) : (member ? `"${member}"` : (path ?? all)).padEnd(all.length);
  }
  return data + source.slice(done);
}

/** Reads JSON, or an object as a script or a chat message has it. Nothing is evaluated. */
export function parseText(source: string): unknown {
  const data = withoutCode(insideFence(source))
    .replace(PREAMBLE, blank)
    .replace(DECLARATION, blank)
    .trimEnd()
    .replace(CLOSING, "")
    .replace(/;$/, "");
  if (!data) throw failure("Empty");
  try {
    return JSON5.parse(data);
  } catch (error) {
    const { lineNumber: line, columnNumber: column, message } = error as Error & { lineNumber: number; columnNumber: number };
    const character = /character '(.+)' at/.exec(message)?.[1];
    if (character === undefined) throw failure("EndsEarly", { line }, error);
    // The parser has already counted the line end that it stumbled on.
    if (character === "\\n") throw failure("LineEndsEarly", { line: line - 1 }, error);
    const row = source.split("\n")[line - 1];
    const excerpt = row.slice(Math.max(0, column - 40), column + 20).trim();
    throw failure("Unexpected", { line, column, character: character.replace(/^\\(?=['"\\])/, ""), excerpt }, error);
  }
}
