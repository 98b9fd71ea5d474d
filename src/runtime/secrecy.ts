import { canSee, isDeleted, type PlaceableDocument } from "../host/placeables";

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
    if (!isDeleted(this.document)) this.lastSeen = canSee(this.document);
    return this.lastSeen;
  }
}
