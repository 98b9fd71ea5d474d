import { inspectEffect, isEndless, type EffectData, type References } from "../effects";
import { canDraw, viewedSceneId } from "../host/canvas";
import { notify } from "../host/notify";
import { selectedTokens } from "../host/selection";
import { currentUser } from "../host/users";
import { play } from "../table";
import { mayPlayForOthers } from "../table/trust";
import { act, redraw } from "./act";
import { button, select, tool } from "./controls";
import { h, type View } from "./dom";
import { pickPoint, previewPlaces, reachOf, tokenPlaces, type Reach } from "./places";
import { t } from "./words";

type Handle = Awaited<ReturnType<typeof play>>;

/** Long enough that a drag does not restart the preview on every pixel. */
export const PREVIEW_PAUSE_MS = 150;

/** An effect as the studio plays it. */
export interface Show {
  name: string;
  effect: EffectData;
  /** Whether `name` finds it in the library. */
  isListed?: boolean;
  settings?: References;
  /** What a preview shows, where that is not the whole effect. */
  excerpt?: EffectData;
}

/** Plays effects: one preview at a time for this user, or for the whole table. */
export class Stage {
  #where = "tokens";
  #preview?: Promise<Handle | undefined>;
  #picking?: AbortController;
  #prompt?: string;
  /** The browser window that holds the studio. */
  #window?: Window | null;
  #timer?: ReturnType<typeof setTimeout>;
  /** The last click for a preview, by scene and reach. Later previews play there too. */
  readonly #clicked = new Map<string, References>();

  previewPlaces(effect: EffectData): References {
    const reach = reachOf(effect);
    return (this.#where === "point" && this.#clicked.get(`${viewedSceneId()} ${reach}`)) || previewPlaces(reach);
  }

  /** For a choice that may change again at once. */
  previewSoon(show: () => Show | undefined): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const given = canDraw() && show();
      if (given && !inspectEffect(given.effect).problems.length) act(() => this.preview(given));
    }, PREVIEW_PAUSE_MS);
  }

  async preview({ name, effect, excerpt = effect, settings }: Show): Promise<void> {
    this.endPreview();
    if (!canDraw()) return notify("warn", t("Play.NoScene"));
    // One seed, so that only the edit differs from one preview to the next.
    const started = play(excerpt, { ...settings, ...this.previewPlaces(effect) }, { local: true, name, seed: 1 });
    const preview = (this.#preview = started.catch(() => undefined));
    const forget = () => {
      if (this.#preview === preview) this.#preview = undefined;
      redraw();
    };
    void started.then(({ finished }) => finished).then(forget, forget);
    await started;
  }

  endPreview(): void {
    clearTimeout(this.#timer);
    void this.#preview?.then((handle) => handle?.cancel());
    this.#preview = undefined;
  }

  /** Ends the preview, and the wait for a click. */
  clear(): void {
    this.endPreview();
    this.#picking?.abort();
  }

  async playForAll({ name, effect, isListed, settings }: Show): Promise<void> {
    this.clear();
    if (!canDraw()) return notify("warn", t("Play.NoScene"));
    const reach = reachOf(effect);
    const isPicked = this.#where === "point" && reach !== "scene";
    const all = isPicked ? await this.#pickPlaces(reach) : tokenPlaces(reach);
    if (!all.length && !isPicked) notify("warn", t(reach === "path" ? "Play.NeedsPath" : "Play.NeedsTarget"));
    // A lasting effect with a name replaces the last of that name, which would move one torch where a second was wanted.
    const options = { name: isPicked ? undefined : name, persist: isEndless(effect, settings) };
    await Promise.all(all.map((places) => play(isListed ? name : effect, { ...settings, ...places }, options)));
  }

  /** `show` gives what to play, or undefined, having told the user why not. */
  view(show: () => Show | undefined): View {
    const withShow = (action: (show: Show) => Promise<void>) => (event: Event) => {
      this.#window = (event as UIEvent).view;
      const given = show();
      return given && action(given);
    };
    const places: [string, string][] = [
      ["tokens", t("Play.OnTokens")],
      ["point", t("Play.AtPoint")],
    ];
    return h(
      ".stage",
      {},
      h("p.prompt", { role: "status" }, this.#prompt),
      h(
        ".bar.wrapping",
        {},
        mayPlayForOthers(currentUser())
          ? button(
              t("Play.ForAll"),
              "play",
              withShow((show) => this.playForAll(show)),
              { class: "vfx-primary" },
            )
          : h("p.hint.whole", {}, t("Play.MayNot")),
        button(
          t("Play.Preview"),
          "eye",
          withShow((show) => this.#previewWhereAsked(show)),
          { title: t("Play.PreviewHint") },
        ),
        tool(t("Play.Stop"), "stop", () => this.clear(), { "aria-disabled": !this.#preview && !this.#prompt }),
        select(places, this.#where, (where) => (this.#where = where), { "aria-label": t("Play.Where") }),
      ),
    );
  }

  async #previewWhereAsked(show: Show): Promise<void> {
    const reach = reachOf(show.effect);
    if (this.#where === "point" && reach !== "scene" && canDraw()) {
      this.clear();
      const [places] = await this.#pickPlaces(reach);
      if (!places) return;
      this.#clicked.set(`${viewedSceneId()} ${reach}`, places);
    }
    await this.preview(show);
  }

  async #pickPlaces(reach: Reach): Promise<References[]> {
    const { signal } = (this.#picking = new AbortController());
    const pick = async (prompt: string) => {
      this.#prompt = prompt;
      redraw();
      const point = await pickPoint(signal, this.#window);
      if (this.#picking?.signal === signal) this.#prompt = undefined;
      return point;
    };
    const origin = reach === "path" ? (selectedTokens()[0] ?? (await pick(t("Play.PickOrigin")))) : undefined;
    const target = (origin || reach !== "path") && (await pick(t("Play.PickTarget")));
    return target ? [{ origin: origin ?? target, target }] : [];
  }
}
