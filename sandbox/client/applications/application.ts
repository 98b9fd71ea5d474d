import { deepClone, isPlainObject, type Data } from "../../common/objects";
import { Hooks } from "../hooks";
import { isV14 } from "../options";
import { detach } from "./detached";
import { FormDataExtended } from "./form-data";
import { buildFrame, placeWindow, type Position, type WindowOptions } from "./frame";

type Action = (this: ApplicationV2, event: MouseEvent, target: HTMLElement) => unknown;

export interface FormOptions {
  handler?(event: Event, form: HTMLFormElement, formData: FormDataExtended): unknown;
  submitOnChange?: boolean;
  closeOnSubmit?: boolean;
}

export interface ApplicationOptions extends Data {
  id: string;
  classes: string[];
  tag: string;
  window: WindowOptions;
  actions: Record<string, Action | { handler: Action }>;
  form: FormOptions;
  position: Partial<Position>;
}

export interface RenderOptions extends Data {
  force?: boolean;
  isFirstRender?: boolean;
  parts?: string[];
  position?: Partial<Position>;
  /** `detached` is for V14. */
  window?: { title?: string; detached?: boolean };
}

const STATES = { ERROR: -3, CLOSING: -2, CLOSED: -1, NONE: 0, RENDERING: 1, RENDERED: 2 };

export const instances = new Map<string, ApplicationV2>();
let lastId = 0;
let topZIndex = 100;

/** Objects merge and arrays add up along the chain of classes. */
function mergeOptions(target: Data, source: Data): Data {
  for (const [key, value] of Object.entries(source)) {
    const current = target[key];
    if (Array.isArray(current) && Array.isArray(value)) target[key] = [...new Set([...current, ...value])];
    else target[key] = isPlainObject(current) && isPlainObject(value) ? mergeOptions(current, value) : deepClone(value);
  }
  return target;
}

/** Its own state is in `#` fields, as Foundry's is, so that a subclass may use any other name. */
export class ApplicationV2 extends EventTarget {
  static readonly RENDER_STATES = STATES;
  static TABS: Record<string, { tabs: { id: string; label?: string }[]; initial?: string; labelPrefix?: string }> = {};
  static DEFAULT_OPTIONS: Data = {
    id: "app-{id}",
    classes: [],
    tag: "div",
    window: { frame: true, positioned: true, title: "", icon: "", controls: [], contentTag: "section", contentClasses: [] },
    actions: {},
    form: {},
    position: { width: "auto", height: "auto" },
  };

  readonly options: Readonly<ApplicationOptions>;
  readonly position: Position;
  tabGroups: Record<string, string | undefined> = {};
  readonly #id: string;
  readonly #classes: (typeof ApplicationV2)[] = [];
  #element: HTMLElement | null = null;
  #popup?: Window;
  #state = STATES.NONE;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: Data = {}) {
    super();
    for (let type = new.target; type.DEFAULT_OPTIONS; type = Object.getPrototypeOf(type)) this.#classes.push(type);
    const layers = [...this.#classes.map((type) => type.DEFAULT_OPTIONS).reverse(), options];
    this.options = Object.freeze(layers.reduce(mergeOptions, {}) as ApplicationOptions);
    this.position = { ...this.options.position } as Position;
    this.#id = this.options.id.replace("{id}", String(++lastId));
  }

  get id(): string {
    return this.#id;
  }

  /** Null before the first render and after closing. */
  get element(): HTMLElement {
    return this.#element!;
  }

  get form(): HTMLFormElement | null {
    return this.#element instanceof HTMLFormElement
      ? this.#element
      : (this.#element?.querySelector("form.window-content") ?? null);
  }

  get window() {
    const find = (name: string) => this.#element?.querySelector<HTMLElement>(`.window-${name}`) ?? undefined;
    return { header: find("header"), title: find("title"), content: find("content") };
  }

  get title(): string {
    return game.i18n.localize(this.options.window.title);
  }

  get state(): number {
    return this.#state;
  }

  get rendered(): boolean {
    return this.#state === STATES.RENDERED;
  }

  get minimized(): boolean {
    return this.#element?.classList.contains("minimized") ?? false;
  }

  /** Renders and closes wait for each other, so awaiting one from inside another never ends. */
  render(options: boolean | RenderOptions = {}): Promise<this> {
    return this.#inTurn(() => this.#render(typeof options === "boolean" ? { force: options } : { ...options }));
  }

  close(options: Data = {}): Promise<this> {
    return this.#inTurn(async () => {
      if (!this.#element) return;
      await this._preClose(options);
      this.#element.remove();
      this.#element = null;
      this.#moveOut(false);
      this.#state = STATES.CLOSED;
      instances.delete(this.id);
      this._onClose(options);
      this.#announce("close");
    });
  }

  setPosition(position: Partial<Position> = {}): Position {
    Object.assign(this.position, position);
    if (this.#element && this.options.window.positioned) placeWindow(this.#element, this.position);
    return this.position;
  }

  bringToFront(): void {
    this.element.style.zIndex = String((this.position.zIndex = ++topZIndex));
  }

  async minimize(): Promise<void> {
    this.#element?.classList.add("minimized");
  }

  async maximize(): Promise<void> {
    this.#element?.classList.remove("minimized");
  }

  changeTab(tab: string, group: string): void {
    if (!this.element.querySelector(`.tabs [data-group="${group}"][data-tab="${tab}"]`))
      throw new Error(`No matching tab element found for group "${group}" and tab "${tab}"`);
    for (const each of this.element.querySelectorAll<HTMLElement>(`[data-group="${group}"][data-tab]`))
      each.classList.toggle("active", each.dataset.tab === tab);
    this.tabGroups[group] = tab;
  }

  async submit(): Promise<void> {
    await this.options.form.handler?.call(this, new SubmitEvent("submit"), this.form!, new FormDataExtended(this.form!));
  }

  protected _configureRenderOptions(_options: RenderOptions): void {}
  protected _canRender(_options: RenderOptions): false | void {}
  protected async _preFirstRender(_context: Data, _options: RenderOptions): Promise<void> {}
  protected async _preRender(_context: Data, _options: RenderOptions): Promise<void> {}
  protected async _onFirstRender(_context: Data, _options: RenderOptions): Promise<void> {}
  protected async _onRender(_context: Data, _options: RenderOptions): Promise<void> {}
  protected async _preClose(_options: Data): Promise<void> {}
  protected _onClose(_options: Data): void {}
  protected _onClickAction(_event: MouseEvent, _target: HTMLElement): void {}
  protected _replaceHTML(_result: unknown, _content: HTMLElement, _options: RenderOptions): void {}

  protected async _renderHTML(_context: Data, _options: RenderOptions): Promise<unknown> {
    throw new Error(`${this.constructor.name} is not renderable: it must implement _renderHTML and _replaceHTML.`);
  }

  protected async _prepareContext(_options: RenderOptions): Promise<Data> {
    const groups = Object.keys(this.#classes[0].TABS);
    return groups.length === 1 ? { tabs: this._prepareTabs(groups[0]) } : {};
  }

  protected _prepareTabs(group: string): Data {
    const { tabs, initial, labelPrefix } = this.#classes[0].TABS[group];
    const current = (this.tabGroups[group] ??= initial);
    const entries = tabs.map(({ id, label = labelPrefix && `${labelPrefix}.${id}`, ...rest }) => {
      return [id, { id, label, group, active: id === current, cssClass: id === current ? "active" : "", ...rest }];
    });
    return Object.fromEntries(entries);
  }

  protected async _renderFrame(_options: RenderOptions): Promise<HTMLElement> {
    const controls = this._getHeaderControls();
    for (const { name } of this.#classes) Hooks.callAll(`getHeaderControls${name}`, this, controls);
    return buildFrame(this, controls);
  }

  protected _getHeaderControls(): WindowOptions["controls"] {
    return [...this.options.window.controls];
  }

  protected _attachFrameListeners(): void {
    this.element.addEventListener("click", (event) => this.#onClick(event));
    this.form?.addEventListener("submit", (event) => void this._onSubmitForm(this.options.form, event));
    this.form?.addEventListener("change", (event) => this._onChangeForm(this.options.form, event));
  }

  protected async _onSubmitForm({ handler, closeOnSubmit }: FormOptions, event: Event): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    await handler?.call(this, event, form, new FormDataExtended(form));
    if (closeOnSubmit) await this.close({ submitted: true });
  }

  protected _onChangeForm(form: FormOptions, event: Event): void {
    if (form.submitOnChange) void this._onSubmitForm(form, event);
  }

  #inTurn(task: () => Promise<void>): Promise<this> {
    const turn = this.#queue.then(task).then(() => this);
    this.#queue = turn.catch(() => undefined);
    return turn;
  }

  async #render(options: RenderOptions): Promise<void> {
    const isFirst = (options.isFirstRender = !this.#element);
    if ((isFirst && !options.force) || this._canRender(options) === false) return;
    this._configureRenderOptions(options);
    const context = await this._prepareContext(options);
    if (isFirst) await this._preFirstRender(context, options);
    await this._preRender(context, options);
    const result = await this._renderHTML(context, options);
    if (isFirst) {
      this.#element = await this._renderFrame(options);
      this._attachFrameListeners();
    }
    this._replaceHTML(result, this.window.content ?? this.element, options);
    if (isFirst) {
      document.getElementById(this.id)?.remove();
      document.body.append(this.element);
      instances.set(this.id, this);
    }
    if (isFirst || options.window?.title) this.window.title?.replaceChildren(options.window?.title ?? this.title);
    this.#state = STATES.RENDERED;
    this.setPosition(options.position);
    if (isV14 && options.window?.detached !== undefined) this.#moveOut(options.window.detached);
    if (options.force) this.bringToFront();
    if (options.force) await this.maximize();
    if (isFirst) await this._onFirstRender(context, options);
    await this._onRender(context, options);
    this.#announce("render", this.element, context, options);
  }

  #moveOut(isDetached: boolean): void {
    if (isDetached) return void (this.#popup ??= detach(this.element));
    if (this.#element) document.body.append(this.#element);
    this.#popup?.close();
    this.#popup = undefined;
  }

  #announce(event: string, ...args: unknown[]): void {
    this.dispatchEvent(new Event(event));
    for (const { name } of this.#classes) Hooks.callAll(`${event}${name}`, this, ...args);
  }

  #onClick(event: MouseEvent): void {
    const target = (event.target as HTMLElement).closest<HTMLElement>("[data-action]");
    if (!target) return;
    const { action = "", tab = "", group = "" } = target.dataset;
    const entry = this.options.actions[action];
    if (action === "close") void this.close();
    else if (action === "tab") this.changeTab(tab, group);
    else if (entry) ("handler" in entry ? entry.handler : entry).call(this, event, target);
    else this._onClickAction(event, target);
  }
}
