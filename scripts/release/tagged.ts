export interface Tagged {
  /** For the manifest. */
  addresses: Record<"url" | "manifest" | "download" | "changelog" | "bugs", string>;
  /** This version's part of the changelog, with links that work on the release's page. */
  notes: string;
}

/** What a GitHub release for a tag holds. Throws where the tag, the version and the changelog disagree. */
export function taggedRelease(repository: string | undefined, tag: string, version: string, changelog: string): Tagged {
  if (!repository) throw new Error("--tag needs --repository, the address of the project on GitHub.");
  if (tag !== `v${version}`)
    throw new Error(`module.json has the version ${version}, so the tag must be "v${version}", not "${tag}".`);
  const sections = changelog.replaceAll("\r", "").split(/^## /m);
  const notes = sections
    .find((section) => section.split(/\s/, 1)[0] === version)
    ?.replace(/.*/, "")
    .trim();
  if (!notes) throw new Error(`CHANGELOG.md says nothing under "## ${version}".`);
  const url = repository.replace(/(\.git)?\/*$/, "");
  return {
    addresses: {
      url,
      manifest: `${url}/releases/latest/download/module.json`,
      download: `${url}/releases/download/${tag}/module.zip`,
      changelog: `${url}/blob/${tag}/CHANGELOG.md`,
      bugs: `${url}/issues`,
    },
    notes: `${notes.replace(/\]\((?!\w+:|#)/g, `](${url}/blob/${tag}/`)}\n`,
  };
}
