import { clientPointOf, layOverMap, tokenAt } from "../../host/overlay";
import { isToken } from "../../host/placeables";
import { readySceneId } from "../../host/scenes";
import { scenePointAt } from "../../host/selection";
import type { Point } from "../../math/geometry";
import type { Entry } from "../../table/entry";
import { act } from "../act";
import { icon } from "../controls";
import { draw, h, type View } from "../dom";
import { t } from "../words";
import { endTrial, sendNow, tryOut } from "./adjust";
import { follow } from "./drag";
import { move, movesOf, type Mover } from "./edits";
import { colorOf, isOnViewedLevel, labelOf, lastingEntries, spotsOfEntry, titleOf } from "./placed";
import type { Selection } from "./selection";
import { pointOf, shifted, withSpots, type Spot } from "./spots";

/** In pixels of the screen: how far apart handles stand, and where those of effects without a place line up. */
const SPACING = 32;
const SHELF_TOP = 96;

interface Handle {
  entry: Entry;
  /** Undefined for what fills the scene. */
  spot?: Spot;
  index: number;
  /** On the screen. */
  at: Point;
}

/** A ring on each place of each lasting effect. They are buttons, so the keyboard and screen readers reach them. */
export class Handles {
  readonly element = Object.assign(document.createElement("div"), { className: "vfx-handles", role: "group" });
  /** While handles are dragged, and until that is saved. */
  #moves = new Map<Spot, unknown>();
  #frame?: [Point, Point];

  /** Naming a place is too slow for every frame of a pan. */
  #looks = new WeakMap<Entry, { title: string; label: string; color: string }>();

  constructor(private readonly selection: Selection) {}

  /** For when anything may have changed, where `paint` is for what only moves. */
  refresh(): void {
    this.#looks = new WeakMap();
    this.paint();
  }

  paint(): void {
    if (!this.element.isConnected) layOverMap(this.element);
    this.element.ariaLabel = t("Scene.Title");
    const [from, to] = this.#frame ?? [];
    const frame =
      from &&
      to &&
      h(".frame", {
        style: `left:${Math.min(from.x, to.x)}px;top:${Math.min(from.y, to.y)}px;width:${Math.abs(to.x - from.x)}px;height:${Math.abs(to.y - from.y)}px`,
      });
    draw(this.element, [frame, this.#layOut().map((handle) => this.#view(handle))], act);
  }

  /** For a press on the bare map: a click selects nothing, and a drag what it frames. */
  frame(event: PointerEvent): void {
    const from = { x: event.clientX, y: event.clientY };
    const kept = event.shiftKey ? this.selection.ids : [];
    follow(event, {
      move: (to) => {
        this.#frame = [from, to];
        this.paint();
      },
      end: (to) => {
        this.#frame = undefined;
        const isFramed = ({ at }: Handle) => to && (at.x - from.x) * (at.x - to.x) <= 0 && (at.y - from.y) * (at.y - to.y) <= 0;
        this.selection.set([...kept, ...this.#layOut().flatMap((handle) => (isFramed(handle) ? handle.entry.id : []))]);
      },
    });
  }

  #layOut(): Handle[] {
    const taken = new Set<string>();
    const cellOf = ({ x, y }: Point, right = 0, down = 0) =>
      `${Math.round((2 * x) / SPACING) + right} ${Math.round((2 * y) / SPACING) + down}`;
    const isTaken = (at: Point) => [-1, 0, 1].some((right) => [-1, 0, 1].some((down) => taken.has(cellOf(at, right, down))));
    return (readySceneId() ? lastingEntries() : []).filter(isOnViewedLevel).flatMap((entry) => {
      const spots = spotsOfEntry(entry);
      return (spots.length ? spots : [undefined]).flatMap((spot, index) => {
        const point = spot && pointOf(this.#moves.get(spot) ?? spot.value);
        if (spot && !point) return [];
        const at = point ? clientPointOf(point) : { x: innerWidth / 2, y: SHELF_TOP };
        if (!spot || !this.#moves.has(spot)) {
          // Each stays in reach where several share a place.
          while (isTaken(at)) at.x += SPACING;
          taken.add(cellOf(at));
        }
        return { entry, spot, index, at };
      });
    });
  }

  #view(handle: Handle): View {
    const { entry, spot, index, at } = handle;
    const count = spotsOfEntry(entry).length;
    const look = this.#looks.get(entry) ?? { title: titleOf(entry), label: labelOf(entry), color: colorOf(entry) ?? "#fff" };
    this.#looks.set(entry, look);
    const { title, label, color } = look;
    return h(
      "button.handle",
      {
        type: "button",
        key: `${entry.id} ${index}`,
        class: isMovable(spot) ? undefined : "vfx-fixed",
        style: `transform:translate(${at.x}px,${at.y}px);border-color:${color}`,
        "aria-label": count > 1 ? t("Scene.OneOf", { title, number: index + 1, count }) : title,
        "aria-pressed": this.selection.has(entry.id),
        onpointerdown: (event: PointerEvent) => !event.button && this.#grab(event, handle),
        // The keyboard's click. The pointer's is the end of a press that did not move.
        onclick: ({ detail, shiftKey }: MouseEvent) => !detail && this.selection.pick(entry.id, shiftKey),
      },
      !spot && icon("cloud"),
      h("span", {}, label),
    );
  }

  #grab(event: PointerEvent, grabbed: Handle): void {
    const { selection } = this;
    const { id } = grabbed.entry;
    const { shiftKey, clientX, clientY } = event;
    const start = scenePointAt({ x: clientX, y: clientY });
    const moverTo = (to: Point): Mover => {
      const point = scenePointAt(to);
      const by = { x: point.x - start.x, y: point.y - start.y };
      const isAlone = selection.ids.length === 1;
      return (spot, index, owner) => {
        const isGrabbed = owner === id && index === grabbed.index;
        if (!spot.document) return isGrabbed || !isAlone ? shifted(spot.value, by) : undefined;
        const target = isGrabbed && isMovable(spot) && (tokenAt(point)?.document.uuid ?? point);
        return target && target !== spot.document.uuid ? target : undefined;
      };
    };
    follow(event, {
      move: (to) => {
        if (!selection.has(id)) act(() => selection.pick(id, shiftKey));
        this.#show(moverTo(to));
      },
      end: async (to, isCancelled) => {
        if (!to && !isCancelled) return selection.pick(id, shiftKey);
        const { ids } = selection;
        try {
          sendNow();
          if (to) await move(ids, moverTo(to));
        } finally {
          this.#moves.clear();
          ids.forEach(endTrial);
        }
      },
    });
  }

  #show(mover: Mover): void {
    this.#moves.clear();
    for (const entry of this.selection.entries) {
      const moves = movesOf(entry, mover);
      for (const [spot, value] of moves) this.#moves.set(spot, value);
      tryOut(entry.id, withSpots({ effect: entry.effect, references: entry.references }, moves).references);
    }
    this.paint();
  }
}

/** What fills a Region or lies on a tile moves with that. */
function isMovable(spot?: Spot): boolean {
  return spot !== undefined && (!spot.document || isToken(spot.document));
}
