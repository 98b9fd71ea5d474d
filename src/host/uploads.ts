import { foundryGlobals, MODULE_ID } from "./globals";
import { currentUser } from "./users";

const host = foundryGlobals<{
  game: { world: { id: string } };
  foundry: {
    applications: {
      apps: {
        FilePicker: {
          implementation: {
            createDirectory(source: string, folder: string): Promise<unknown>;
            upload(
              source: string,
              folder: string,
              file: File,
              body: object,
              options: object,
            ): Promise<{ path?: string } | false | void>;
          };
        };
      };
    };
  };
}>();

/** Puts a file into the module's folder in this world, and gives its path. Undefined where the user or the server does not allow it. */
export async function uploadToWorld(file: File): Promise<string | undefined> {
  if (!currentUser().hasPermission?.("FILES_UPLOAD")) return undefined;
  const picker = host.foundry.applications.apps.FilePicker.implementation;
  const folder = `worlds/${host.game.world.id}/${MODULE_ID}`;
  try {
    // It rejects where the folder exists.
    await picker.createDirectory("data", folder).catch(() => undefined);
    return ((await picker.upload("data", folder, file, {}, { notify: false })) || undefined)?.path;
  } catch {
    return undefined;
  }
}
