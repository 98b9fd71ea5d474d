import { spend } from "../../runtime/work";
import { TOLERANCE_MS, type Chunk } from "../chunk";
import type { Curves } from "../curves";
import type { Quota } from "../emission/quota";
import type { Site } from "../site";
import type { DebugStats } from "../stats";
import type { Step } from "../step";
import type { ParticleStore } from "../store";
import type { TextureSet } from "../texture-set";
import { Flight } from "./flight";
import { Formula, isFormula, isUnconfined } from "./formula";
import { launch } from "./launch";
import { recall } from "./recall";

export interface LauncherParts {
  store: ParticleStore;
  site: Site;
  step: Step;
  curves: Curves;
  textures: TextureSet;
  quota: Quota;
  stats: DebugStats;
  hooks: { readonly runAtSpawn: boolean };
}

/**
 * Says whether the GPU moves a generator's particles, and hands them over either way. All in flight are younger than
 * all in the store, so drawing one after the other keeps the order of birth.
 */
export class Launcher {
  readonly flight = new Flight();
  /** Whether new particles go into the flight. */
  isOn = false;
  private optionsAllow = false;
  private isWatched = false;

  constructor(private readonly parts: LauncherParts) {}

  /** Before anything is born or moved, once the other parts have read the settings. */
  refresh(areOptionsNew: boolean): void {
    const { store, site, curves, textures, hooks } = this.parts;
    const { flight } = this;
    const { formula } = flight;
    if (areOptionsNew) this.optionsAllow = isFormula(site.settings, curves);
    // Frames that arrive are dealt to the particles in the store.
    this.isOn = this.optionsAllow && !this.isWatched && !hooks.runAtSpawn && !textures.isLoading && isUnconfined(site.settings);
    if (this.isOn && formula?.fitsScene(site) && (!areOptionsNew || formula.fitsOptions(site, curves))) return;
    this.recall();
    if (this.isOn) {
      flight.formula = new Formula(site, curves);
      store.borrowPassage();
    } else if (formula) flight.release();
  }

  /** For options that were changed between frames, and may call for the particles before the next one. */
  review(): void {
    if (isFormula(this.parts.site.settings, this.parts.curves)) return;
    this.isOn = false;
    this.recall();
  }

  /** A script wants a particle. It will want more, so all are stepped for as long as the generator is busy. */
  watch(): void {
    this.isWatched = true;
    this.isOn = false;
    this.recall();
  }

  reserve(count: number): void {
    this.flight.reserve(count);
  }

  /** Takes the last of the store, which are set up but not yet moved. */
  launch(chunk: Chunk): void {
    const { store, step } = this.parts;
    const { flight } = this;
    if (!flight.formula) return;
    chunk.since = step.since;
    launch(store, flight, flight.formula, chunk);
    store.count = chunk.from;
    store.inFlight = flight.ends.size;
  }

  /** Brings all in flight back into the store. */
  recall(): void {
    const { store, textures } = this.parts;
    const { flight } = this;
    store.leavePassage();
    if (!store.inFlight || !flight.formula) return;
    spend("births", store.inFlight);
    store.inFlight = 0;
    recall(store, flight, flight.formula, textures);
    flight.clear();
  }

  /** Takes the flight to the store's `now`. With `keepPlaces`, each counts towards the cap until the exact moment that it ended. */
  advance(keepPlaces: boolean): void {
    const { store, quota, stats } = this.parts;
    const { flight } = this;
    const { ends } = flight;
    flight.now = store.now;
    if (!store.inFlight) return;
    if (flight.nextEnd > store.now + TOLERANCE_MS) return;
    ends.sort();
    while (ends.size && ends.values[0] <= store.now + TOLERANCE_MS) {
      if (keepPlaces) quota.absent.pushFrom(ends.values, 0);
      ends.dropLeast();
    }
    flight.nextEnd = ends.size ? ends.values[0] : Infinity;
    stats.recycledLifetime += store.inFlight - ends.size;
    store.inFlight = ends.size;
    flight.trim();
  }

  endAll(): void {
    const { store, stats } = this.parts;
    stats.recycledStop += store.inFlight;
    store.inFlight = 0;
    this.flight.clear();
  }

  release(): void {
    this.isOn = this.isWatched = false;
    this.flight.release();
  }
}
