import type { Data } from "../../common/objects";
import type { ApplicationV2, RenderOptions } from "./application";
import { loadTemplates, renderTemplate } from "./templates";

interface Part {
  template: string;
  id?: string;
  classes?: string[];
  /** Further templates to load as partials. */
  templates?: string[];
  /** Selectors whose scroll position survives a render; "" is the part itself. */
  scrollable?: string[];
}

export function HandlebarsApplicationMixin(Base: typeof ApplicationV2) {
  return class HandlebarsApplication extends Base {
    static PARTS: Record<string, Part> = {};

    #descriptors: Record<string, Part> = {};
    #parts: Record<string, HTMLElement> = {};

    get parts(): Record<string, HTMLElement> {
      return this.#parts;
    }

    protected _configureRenderParts(_options: RenderOptions): Record<string, Part> {
      return { ...(this.constructor as typeof HandlebarsApplication).PARTS };
    }

    protected async _preparePartContext(partId: string, context: Data, _options: RenderOptions): Promise<Data> {
      return Object.assign(context, { partId: `${this.id}-${partId}` });
    }

    protected _attachPartListeners(_partId: string, _element: HTMLElement, _options: RenderOptions): void {}

    protected override _configureRenderOptions(options: RenderOptions): void {
      super._configureRenderOptions(options);
      this.#descriptors = this._configureRenderParts(options);
      options.parts ??= Object.keys(this.#descriptors);
    }

    protected override async _renderHTML(context: Data, options: RenderOptions): Promise<Record<string, HTMLElement>> {
      const rendered: Record<string, HTMLElement> = {};
      for (const partId of options.parts!) {
        const part = this.#descriptors[partId];
        if (!part) throw new Error(`Part "${partId}" is not a supported template part for ${this.constructor.name}`);
        await loadTemplates(part.templates ?? []);
        const innerHTML = await renderTemplate(part.template, await this._preparePartContext(partId, context, options));
        const { children } = Object.assign(document.createElement("div"), { innerHTML });
        if (children.length !== 1) throw new Error(`Template part "${partId}" must render a single HTML element.`);
        const root = (rendered[partId] = children[0] as HTMLElement);
        root.dataset.applicationPart = partId;
        root.classList.add(...(part.classes ?? []));
        if (part.id) root.id = `${this.id}-${part.id}`;
      }
      return rendered;
    }

    protected override _replaceHTML(result: Record<string, HTMLElement>, content: HTMLElement, options: RenderOptions): void {
      for (const [partId, root] of Object.entries(result)) {
        const prior = content.querySelector<HTMLElement>(`[data-application-part="${partId}"]`);
        if (prior) replacePart(prior, root, this.#descriptors[partId]);
        else content.append(root);
        this.#parts[partId] = root;
        this._attachPartListeners(partId, root, options);
      }
    }
  };
}

/** Focus survives only on an element with an id or a name. */
function replacePart(prior: HTMLElement, next: HTMLElement, { scrollable = [] }: Part): void {
  const within = (root: HTMLElement, selector: string) => (selector ? root.querySelector<HTMLElement>(selector) : root);
  const focused = prior.querySelector(":focus");
  const attribute = ["id", "name"].find((name) => focused?.getAttribute(name));
  const scrolls = scrollable.map((selector) => within(prior, selector)).map((box) => [box?.scrollLeft ?? 0, box?.scrollTop ?? 0]);
  prior.replaceWith(next);
  if (attribute) within(next, `[${attribute}="${CSS.escape(focused!.getAttribute(attribute)!)}"]`)?.focus();
  scrollable.forEach((selector, index) => within(next, selector)?.scrollTo(scrolls[index][0], scrolls[index][1]));
}
