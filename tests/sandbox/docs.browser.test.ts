import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import * as support from "../support";

const [, example] = readFileSync("docs/sandbox.md", "utf8").match(/```ts\n(.*?)```/s);
const names = { expect, test, ...support };

// The example is itself a test, which this registers.
compileFunction(example.replace(/^import .*$/gm, ""), Object.keys(names))(...Object.values(names));
