import type { Data } from "../../common/objects";
import { ApplicationV2, type RenderOptions } from "./application";
import { element } from "./element";

const IMAGE = "png|webp|jpe?g|svg|gif|avif";
const VIDEO = "webm|mp4";
const EXTENSIONS: Record<string, string> = {
  image: IMAGE,
  video: VIDEO,
  imagevideo: `${IMAGE}|${VIDEO}`,
  audio: "wav|ogg|mp3|flac|webm",
  text: "json|txt|md",
};

const folders = new Set<string>();

/** Lists the server's whole data folder at once. */
export class FilePicker extends ApplicationV2 {
  static override DEFAULT_OPTIONS: Data = {
    id: "file-picker",
    tag: "form",
    window: { title: "File Browser", icon: "fa-solid fa-file-import", contentClasses: ["standard-form"] },
    position: { width: 480 },
    form: { handler: FilePicker.prototype.choose, closeOnSubmit: true },
  };

  declare readonly options: ApplicationV2["options"] & {
    type?: string;
    current?: string;
    callback?(path: string, picker: FilePicker): void;
  };

  static get implementation(): typeof FilePicker {
    return FilePicker;
  }

  /** Only with `wildcard`, and only in the data folder. */
  static async browse(source: string, target: string, { wildcard = false } = {}): Promise<{ files: string[] }> {
    if (!game.user.can("FILES_BROWSE")) throw new Error("You do not have permission to browse the host file system!");
    if (source !== "data" || !wildcard) throw new Error("The sandbox lists only wildcards in the data folder.");
    const paths: string[] = await (await fetch("sandbox/files.json")).json();
    const fits = new RegExp(`^${target.replace(/[^\w*]/g, "\\$&").replaceAll("*", "[^/]*")}$`);
    return { files: paths.filter((path) => fits.test(path)).map(encodeURI) };
  }

  static async createDirectory(_source: string, target: string): Promise<string> {
    if (!game.user.can("FILES_UPLOAD")) throw new Error("You may not create directories!");
    if (folders.has(target)) throw new Error(`EEXIST: file already exists, mkdir '${target}'`);
    folders.add(target);
    return target;
  }

  /** Only into a folder that this client has made. */
  static async upload(_source: string, target: string, file: File): Promise<{ status: string; path: string } | false> {
    if (!game.user.can("FILES_UPLOAD") || !folders.has(target)) return false;
    const path = `${target}/${file.name}`;
    await fetch(path, { method: "PUT", body: file });
    return { status: "success", path };
  }

  browse(): Promise<this> {
    return this.render({ force: true });
  }

  protected override _canRender(_options: RenderOptions): false | void {
    if (!game.user.can("FILES_BROWSE")) return false;
  }

  protected override async _renderHTML(): Promise<HTMLElement[]> {
    const paths: string[] = await (await fetch("sandbox/files.json")).json();
    const fits = new RegExp(`\\.(${EXTENSIONS[this.options.type ?? ""] ?? "\\w+"})$`, "i");
    const rows = paths
      .filter((path) => fits.test(path))
      .map((path) => element("li", { class: "file", "data-action": "pickFile", "data-path": path }, path));
    return [
      element("ul", { class: "directory files-list scrollable" }, ...rows),
      element("input", { type: "text", name: "file", value: this.options.current, "aria-label": "Selected" }),
      element("footer", { class: "form-footer" }, element("button", { type: "submit" }, "Select File")),
    ];
  }

  protected override _replaceHTML(children: HTMLElement[], content: HTMLElement): void {
    content.replaceChildren(...children);
  }

  protected override _onClickAction(_event: MouseEvent, row: HTMLElement): void {
    this.form!.file.value = row.dataset.path;
  }

  private choose(): void {
    this.options.callback?.(this.form!.file.value, this);
  }
}
