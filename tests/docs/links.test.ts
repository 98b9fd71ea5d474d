import { existsSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { pages } from "./pages";

const proseOf = (path) => pages.get(path).replace(/^```[^]*?^```/gm, "");
const slug = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");
const anchorsOf = (path) => [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading));

function linksOf(path) {
  return [...proseOf(path).matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g)].map(([, link]) => {
    const [file, anchor] = link.split("#");
    return { link, anchor, file: file ? posix.join(posix.dirname(path), file) : path };
  });
}

test.each([...pages.keys()])("the links and images of %s resolve", (path) => {
  const broken = linksOf(path).filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)));
  expect(broken.map(({ link }) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(["README.md", ...linksOf("README.md").map(({ file }) => file)]).toEqual(expect.arrayContaining([...pages.keys()]));
});
