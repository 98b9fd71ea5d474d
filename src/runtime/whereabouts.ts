import { EVERY_LEVEL, findLevel, isLevelShown, levelAtElevation, levelOf, type Home } from "../host/levels";
import type { PlaceableDocument } from "../host/placeables";

/**
 * The one rule for levels. A level that is named wins; then that of a token, which may take the stairs, or of a tile or
 * Region; then the level of the effect that it is part of.
 */
export class Whereabouts implements Home {
  documents: readonly (PlaceableDocument | undefined)[] = [];
  /** Set for a component whose own generators must keep its secrets. */
  isSecret?: () => boolean;
  #written: unknown;
  #named: string | undefined;

  constructor(public outer: Home) {}

  get level(): string | undefined {
    const level = this.#own ?? this.outer.level;
    return level === EVERY_LEVEL ? undefined : level;
  }

  get isFixed(): boolean | undefined {
    return this.#own !== undefined || this.outer.isFixed;
  }

  /** Whether it is a generator of a component that keeps a secret from this user. */
  get isKeptSecret(): boolean {
    return this.outer.isSecret?.() === true;
  }

  /** Takes the option `level`. One that this scene does not have is never in view. */
  name(written: unknown): void {
    if (written !== this.#written) this.#named = typeof written === "string" ? (findLevel(written) ?? written) : undefined;
    this.#written = written;
  }

  /** Whether the viewer's level shows something at this elevation that marks these scene objects. */
  isInView(elevation: number, documents = this.documents): boolean {
    if (this.#named !== undefined) return isLevelShown(this.level);
    let hasLevel = false;
    for (let index = 0; index < documents.length; index++) {
      const level = this.#levelOf(documents[index]);
      if (level !== undefined && isLevelShown(level)) return true;
      hasLevel ||= level !== undefined;
    }
    return !hasLevel && isLevelShown(levelAtElevation(elevation, this.outer));
  }

  get #own(): string | undefined {
    let level = this.#named;
    for (let index = 0; level === undefined && index < this.documents.length; index++)
      level = this.#levelOf(this.documents[index]);
    return level;
  }

  #levelOf(document: PlaceableDocument | undefined): string | undefined {
    return document && levelOf(document, this.outer.level);
  }
}
