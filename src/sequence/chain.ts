import type { EffectData, References } from "../effects";
import { messageOf, warnOnce } from "../host/log";
import { text } from "../host/text";
import { disown, own } from "../runtime/owner";
import { VFXError } from "../schema/error";
import { seed, string } from "../schema/kinds";
import { badOption } from "../schema/parse";
import { optional } from "../schema/structures";
import { didYouMean } from "../schema/suggest";
import type { EffectSource, TableOptions } from "../table";
import { preloadFiles, preloadForOthers } from "../table/preloading";
import { flag, take, takeOptions, word } from "./arguments";
import { warnUnsupported } from "./unsupported";
import { realChain } from "./early";
import { linked, unlinked } from "./linking";
import { Whereabouts, type Location } from "./places";
import { Presets } from "./presets";
import { AnimationSection } from "./sections/animation";
import { CameraSection } from "./sections/camera";
import { CrosshairSection } from "./sections/crosshair";
import { EffectSection } from "./sections/effect";
import { MediaSection, type FileSource } from "./sections/media";
import { ScrollingTextSection } from "./sections/scrolling-text";
import type { Section } from "./sections/section";
import { SoundSection } from "./sections/sound";
import { CodeSection, EmptySection, macroSection, WaitSection } from "./sections/steps";
import { VfxSection } from "./sections/vfx";
import { Show, Turn, type ShowOptions } from "./show";
import { toEffect } from "./to-effect";

export interface SequenceOptions {
  /** Starts each of its errors. */
  moduleName?: string;
  /** The same as `moduleName`. */
  inModuleName?: string;
  /** A section that fails only warns. */
  softFail?: boolean;
}

const chainOfSection = new WeakMap<object, Sequence>();

/** A chain of calls that reads like Sequencer's. Each section that shows something is played as effect data. */
export class Sequence {
  readonly sections: Section[] = [];
  readonly #places = new Map<string, Whereabouts>();
  readonly #options: SequenceOptions;
  readonly #link: Sequence;
  #latest?: Section;

  constructor(options: SequenceOptions | string = {}, softFail = false) {
    const given = typeof options === "string" ? { moduleName: options, softFail } : options;
    const name = optional(string());
    const read = takeOptions("Sequence", { moduleName: name, inModuleName: name, softFail: flag }, given);
    this.#options = { moduleName: read.moduleName ?? read.inModuleName ?? undefined, softFail: read.softFail };
    return (this.#link = linked<Sequence>(this, () => this.#latest));
  }

  effect(file?: FileSource): EffectSection & Sequence {
    return this.#add(new EffectSection().file(file ?? ""));
  }

  sound(file?: FileSource): SoundSection & Sequence {
    return this.#add(new SoundSection().file(file ?? ""));
  }

  /** One of the toolkit's own effects, with the arguments of `VFXToolkit.play`. */
  vfx(effect: EffectSource, references?: References | null, options?: TableOptions): VfxSection & Sequence {
    return this.#add(new VfxSection(effect, references, options));
  }

  animation(target?: object | string): AnimationSection & Sequence {
    const section = new AnimationSection();
    return this.#add(target ? section.on(target) : section);
  }

  canvasPan(location?: Location, ms?: number): CameraSection & Sequence {
    const section = new CameraSection();
    if (location) section.atLocation(location);
    return this.#add(ms == null ? section : section.duration(ms));
  }

  scrollingText(location?: Location, content?: string, style?: object): ScrollingTextSection & Sequence {
    const section = new ScrollingTextSection();
    if (location) section.atLocation(location);
    return this.#add(content == null ? section : section.text(content, style));
  }

  /** Waits for this user to pick a place, which later sections take by this name. */
  crosshair(name = ""): CrosshairSection & Sequence {
    return this.#add(new CrosshairSection().name(name));
  }

  /** Not supported. It is a section all the same, or the calls that follow would change the one before it. */
  motion(_target?: object): Section & Sequence {
    warnUnsupported("motion()");
    return this.#add(new EmptySection());
  }

  /** Runs a function here, when its turn comes. The chain waits for the promise that it gives. */
  thenDo(run: () => unknown): Section & Sequence {
    return this.#add(new CodeSection("thenDo", run));
  }

  /** Runs a macro here, given as itself, its name or its UUID. */
  macro(macro: string | object, scope?: object): Section & Sequence {
    return this.#add(macroSection(macro, scope));
  }

  wait(ms = 1, maxMS?: number): Section & Sequence {
    return this.#add(new WaitSection(ms, maxMS));
  }

  addSequence(other: Sequence | Section): this {
    const given = unlinked(realChain(other));
    const chain = chainOfSection.get(given) ?? given;
    if (!(chain instanceof Sequence)) {
      const problem = badOption(["addSequence"], text("Sequence.Takes.Sequence"), other);
      throw new VFXError(`Sequence: ${problem.message}`, { problems: [problem] });
    }
    this.sections.push(...chain.sections);
    for (const [name, place] of chain.#places) this.#places.set(name, place);
    this.#latest = undefined;
    return this;
  }

  /** Lets later sections take this name as a location. */
  addNamedLocation(name: string, location: Location): this {
    this.#places.set(
      take("addNamedLocation", word, name),
      new Whereabouts("addNamedLocation", location, { cacheLocation: true }),
    );
    return this;
  }

  /** Applies what `VFXToolkit.Presets.add` has stored under this name. */
  preset(name: string, ...args: unknown[]): this {
    const [preset, latest] = [Presets.get(name), this.#latest ?? this.#link];
    if (!preset) warnOnce(`Sequence: ${text("Sequence.NoPreset", { name })}${didYouMean(name, Presets.getAll().keys())}`);
    return (preset?.(latest, ...args) ?? latest) as this;
  }

  /** Resolves when the last section has ended or, if that one lasts, has begun. A section that fails does not stop the rest. */
  async play(options?: ShowOptions & { preload?: boolean; remote?: boolean }): Promise<void> {
    // `remote` asks that every client play the sections for itself, which they always do.
    const read = takeOptions("play", { local: flag, seed: optional(seed()), preload: flag, remote: flag }, options);
    const [show, sections] = [this.#open(read), [...this.sections]];
    own(show);
    if (read.preload) await show.track(preload(sections, read.local));
    for (const [index, section] of sections.entries()) {
      const done = show.track(section._execute(show, index, index === sections.length - 1));
      if (section._blocks) await done;
      if (show.isCancelled) break;
    }
    await show.settled();
    disown(show);
    this.#report(show.errors);
  }

  /** The whole chain as one effect, for `VFXToolkit.play` or the studio. */
  toEffect(options?: Pick<ShowOptions, "seed">): EffectData {
    return toEffect(this.sections, this.#open(takeOptions("toEffect", { seed: optional(seed()) }, options)));
  }

  #add<Kind extends Section>(section: Kind): Kind & Sequence {
    this.sections.push(section);
    chainOfSection.set(section, this);
    return (this.#latest = linked(section, () => this.#link)) as Kind & Sequence;
  }

  #open(options: ShowOptions): Show {
    const show = new Show(options);
    for (const [name, place] of this.#places) show.places.set(name, () => place.resolve(new Turn(show, -1), "end"));
    for (const [index, section] of this.sections.entries()) section._announce(show, index);
    return show;
  }

  #report(errors: unknown[]): void {
    const { moduleName, softFail } = this.#options;
    const worded = (error: unknown) => (moduleName ? `${moduleName}: ` : "") + messageOf(error);
    for (const error of errors.slice(softFail ? 0 : 1)) warnOnce(worded(error));
    const [first] = errors;
    if (softFail || !errors.length) return;
    throw moduleName && first instanceof VFXError
      ? new VFXError(worded(first), { problems: first.problems, cause: first })
      : first;
  }
}

async function preload(sections: Section[], isLocal: boolean): Promise<void> {
  const played = sections.filter((section) => section instanceof MediaSection).filter(({ _timing }) => _timing.condition);
  const files = [...new Set(played.flatMap((section) => section._files()))];
  if (files.length) await Promise.all([isLocal || preloadForOthers(files), preloadFiles(files)]);
}

/** What `.vfx()` does in one of Sequencer's own chains. */
export function playSection(args: ConstructorParameters<typeof VfxSection>, waitMS?: number): Promise<void> {
  return new VfxSection(...args)._perform(new Turn(new Show(), 0), waitMS);
}
