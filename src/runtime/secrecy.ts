import { isLevelShown, levelAtElevation } from "../host/levels";
import { canSee, isToken, livePlaceable, type PlaceableDocument } from "../host/placeables";

/**
 * The one rule for secrets: what marks a token is shown only to those who can see that token. Ask on every
 * frame, since vision changes.
 */
export class Secret {
  /** A deleted token keeps its last answer, so that its particles fade out only for those who saw it. */
  private lastSeen: boolean;

  constructor(readonly document: PlaceableDocument) {
    this.lastSeen = canSee(document);
  }

  get isKnown(): boolean {
    if (livePlaceable(this.document)) this.lastSeen = canSee(this.document);
    return this.lastSeen;
  }
}

/** On V14: whether something belongs to a level in view. A level given by id wins, then a token's, then the elevation's. */
export function isOnShownLevel(elevation: number, level?: string | null, document?: PlaceableDocument): boolean {
  return isLevelShown(level ?? (document && isToken(document) ? document.level : undefined) ?? levelAtElevation(elevation));
}
