import { expect, test } from "vitest";
import { taggedRelease } from "../../scripts/release/tagged";

const PROJECT = "https://example.org/owner/vfx";
const CHANGELOG = `# Changelog

## 1.2.0-beta.1

Soon.

## 1.2.0 (the second)

### Added

- [Rain](docs/weather.md#rain), as [elsewhere](https://example.org/rain).

## 1.1.0

## 1.0.0

The first.
`;

test("the notes are that version's alone, with links into the tagged files", () => {
  expect(taggedRelease(PROJECT, "v1.2.0", "1.2.0", CHANGELOG).notes).toBe(
    `### Added\n\n- [Rain](${PROJECT}/blob/v1.2.0/docs/weather.md#rain), as [elsewhere](https://example.org/rain).\n`,
  );
});

test.each([PROJECT, `${PROJECT}/`, `${PROJECT}.git`])(
  "%s gives a manifest for the newest release and an archive for this one",
  (given) => {
    expect(taggedRelease(given, "v1.0.0", "1.0.0", CHANGELOG).addresses).toMatchObject({
      manifest: `${PROJECT}/releases/latest/download/module.json`,
      download: `${PROJECT}/releases/download/v1.0.0/module.zip`,
    });
  },
);

test.each([
  [undefined, "1.0.0", "--tag needs --repository"],
  [PROJECT, "1.1.0", 'says nothing under "## 1.1.0"'],
  [PROJECT, "3.0.0", 'says nothing under "## 3.0.0"'],
])("%s at %s is refused", (repository, version, message) => {
  expect(() => taggedRelease(repository, `v${version}`, version, CHANGELOG)).toThrow(message);
});
