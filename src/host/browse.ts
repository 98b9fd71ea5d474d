import { foundryGlobals } from "./globals";

const host = foundryGlobals<{
  game?: { user?: { can(action: string): boolean } };
  foundry: {
    applications: {
      apps: {
        FilePicker: {
          implementation: {
            browse(source: string, target: string, options: object): Promise<{ files: string[] }>;
            matchS3URL?(url: string): RegExpMatchArray | null;
          };
        };
      };
    };
  };
}>();

/** The server's files that match a path with a "*". Undefined for a user who may not browse them. */
export async function browseWildcard(pattern: string): Promise<string[] | undefined> {
  if (!host.game?.user?.can("FILES_BROWSE")) return undefined;
  const picker = host.foundry.applications.apps.FilePicker.implementation;
  const { bucket, key } = picker.matchS3URL?.(pattern)?.groups ?? {};
  const browsing = bucket
    ? picker.browse("s3", key, { wildcard: true, bucket })
    : picker.browse("data", pattern, { wildcard: true });
  return (await browsing.catch(() => undefined))?.files ?? [];
}
