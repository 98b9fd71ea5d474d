import { canDraw, gridDistance, gridSize } from "../../host/canvas";
import { measured, snapped } from "../../host/grid";
import { isCanvasElement, scenePointAt } from "../../host/selection";
import type { TemplateData } from "../../host/templates";
import { firstWallHit } from "../../host/walls";
import { RADIANS_PER_DEGREE, type Point } from "../../math/geometry";
import type { PlainObject } from "../../math/objects";
import { disown, own } from "../../runtime/owner";
import { callback } from "../../schema/kinds";
import { optional } from "../../schema/structures";
import { takeOptions } from "../arguments";
import { warnUnsupported } from "../unsupported";
import { findOnScene, survey } from "../sites";
import { CALLBACKS, PLACEMENT_RESTRICTIONS } from "./constants";
import { Marker } from "./marker";
import { readCrosshair, withChanges, type CrosshairOptions, type CrosshairSettings } from "./options";

type CallbackName = (typeof CALLBACKS)[keyof typeof CALLBACKS];
export type CrosshairCallbacks = Partial<Record<CallbackName, (crosshair: Crosshair) => unknown>>;

const TURN_DEGREES = 15;
/** A right button that moves further than this pans the map. */
const CLICK_PX = 5;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A template that follows the pointer until it is placed. Callbacks are given this object. */
export class Crosshair implements Point {
  x = 0;
  y = 0;
  isValid = true;
  /** From `location.obj`, in distance units. */
  range?: number;
  #given: PlainObject;
  #settings: CrosshairSettings;
  #direction: number;
  #pointer = scenePointAt({ x: innerWidth / 2, y: innerHeight / 2 });
  #collides = false;
  #isAnswering = false;
  readonly #marker = new Marker();
  readonly #listening = new AbortController();

  constructor(
    options: CrosshairOptions,
    private readonly callbacks: CrosshairCallbacks,
    private readonly settle: (placed: TemplateData | false) => void,
  ) {
    this.#settings = readCrosshair((this.#given = { ...options }));
    const { lockDrag, location } = this.#settings;
    if (!lockDrag) warnUnsupported("Crosshair.show({lockDrag: false})");
    if (location.lockToEdgeDirection) warnUnsupported("Crosshair.show({location: {lockToEdgeDirection: true}})");
    if (location.offset?.x || location.offset?.y) warnUnsupported("Crosshair.show({location: {offset}})");
    this.#direction = this.#settings.direction ?? (this.#settings.t === "rect" ? 45 : 0);
    this.#listen();
    own(this);
    this.#follow();
    void this.#tell("show");
  }

  /** As a measured template's data, which every call of a chain takes as a location. */
  get document(): TemplateData {
    const { t, distance, width, angle } = this.#settings;
    const { x, y } = this;
    return {
      t,
      x,
      y,
      distance: distance ?? gridDistance() / 2,
      direction: this.#direction,
      angle,
      width: width ?? gridDistance(),
    };
  }

  updateCrosshair(changes: PlainObject): void {
    this.#settings = readCrosshair((this.#given = withChanges(this.#given, changes)));
    if ("direction" in changes) this.#direction = this.#settings.direction ?? 0;
    this.#follow();
  }

  tearDown(): void {
    this.#close(false);
  }

  #listen(): void {
    const options = { capture: true, passive: false, signal: this.#listening.signal };
    const onCanvas = <Type extends "pointermove" | "pointerdown" | "pointerup" | "wheel">(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ) => addEventListener(type, (event) => isCanvasElement(event.target) && listener(event), options);
    const moveTo = ({ clientX: x, clientY: y }: MouseEvent) => {
      this.#pointer = scenePointAt({ x, y });
      this.#follow();
    };
    let pressed: MouseEvent | undefined;
    onCanvas("pointermove", (event) => {
      moveTo(event);
      void this.#tell("mouseMove");
    });
    onCanvas("pointerdown", (event) => {
      pressed = event;
      if (event.button) return;
      swallow(event);
      moveTo(event);
      void this.#answer("placed");
    });
    onCanvas("pointerup", ({ button, clientX, clientY }) => {
      if (button === 2 && pressed && Math.hypot(clientX - pressed.clientX, clientY - pressed.clientY) < CLICK_PX)
        void this.#answer("cancel");
    });
    onCanvas("wheel", (event) => {
      if (!(event.shiftKey || event.ctrlKey) || this.#settings.lockManualRotation) return;
      swallow(event);
      this.#direction += Math.sign(event.deltaY || event.deltaX) * (this.#settings.snap.direction || TURN_DEGREES);
      this.#follow();
    });
    addEventListener("keydown", (event) => this.#onKey(event), options);
  }

  #onKey(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    const isTyping = event.target instanceof Element && event.target.closest("input, textarea, select, [contenteditable]");
    if (event.key === "Escape") void this.#answer("cancel");
    else if (isTyping) return;
    else if (event.key === "Enter" && !event.repeat) void this.#answer("placed");
    else if (!step) return;
    else {
      this.#pointer = { x: this.x + step.x * gridSize(), y: this.y + step.y * gridSize() };
      this.#follow();
    }
    swallow(event);
  }

  #follow(): void {
    const { snap, location } = this.#settings;
    const site = location.obj ? survey(findOnScene(location.obj) ?? location.obj) : undefined;
    const from = site?.start;
    let to = snapped(this.#pointer, snap.position, snap.resolution);
    if (from && location.lockToEdge) {
      const angle = Math.atan2(this.#pointer.y - from.y, this.#pointer.x - from.x);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const reach = Math.min(site.width / 2 / Math.abs(cos), site.height / 2 / Math.abs(sin));
      to = { x: from.x + cos * reach, y: from.y + sin * reach };
      this.#direction = angle / RADIANS_PER_DEGREE;
    } else if (from) to = this.#withinRange(from, to);
    const hasMoved = to.x !== this.x || to.y !== this.y;
    [this.x, this.y] = [to.x, to.y];
    this.range = from && measured(from, to);
    const walls = { anywhere: [], lineOfSight: ["sight"], noCollidables: ["sight", "move"] } as const;
    const collides =
      from !== undefined &&
      walls[location.wallBehavior ?? PLACEMENT_RESTRICTIONS.ANYWHERE].some((type) => firstWallHit(from, to, type));
    this.isValid = !collides && (this.range ?? Infinity) >= (location.limitMinRange ?? 0);
    this.#marker.draw(this.document, this.#settings, { isValid: this.isValid, range: this.range, from });
    const hasChanged = collides !== this.#collides;
    this.#collides = collides;
    if (hasChanged) void this.#tell(collides ? "collide" : "stopColliding");
    if (hasMoved) void this.#tell("move");
  }

  /** The farthest snapped point on the way to `to` that is in range. */
  #withinRange(from: Point, to: Point): Point {
    const { snap, location } = this.#settings;
    const [limit, length] = [location.limitMaxRange ?? Infinity, Math.hypot(to.x - from.x, to.y - from.y)];
    if (!limit || measured(from, to) <= limit) return to;
    // A diagonal may count as one space.
    const farthest = Math.min(length, (limit / gridDistance()) * gridSize() * Math.SQRT2 + gridSize());
    for (let reach = farthest; reach > 0; reach -= gridSize() / 10) {
      const along = (axis: "x" | "y") => from[axis] + ((to[axis] - from[axis]) * reach) / length;
      const point = snapped({ x: along("x"), y: along("y") }, snap.position, snap.resolution);
      if (measured(from, point) <= limit) return point;
    }
    return from;
  }

  /** A callback that gives `false` keeps the crosshair open. */
  async #answer(name: "placed" | "cancel"): Promise<void> {
    if (this.#isAnswering) return;
    if (name === "placed" && !this.isValid) return void this.#tell("invalidPlacement");
    this.#isAnswering = true;
    const placed = name === "placed" && this.document;
    if ((await this.#tell(name)) !== false) this.#close(placed);
    this.#isAnswering = false;
  }

  async #tell(name: CallbackName): Promise<unknown> {
    try {
      return await this.callbacks[name]?.(this);
    } catch (error) {
      return reportError(error);
    }
  }

  #close(placed: TemplateData | false): void {
    this.#listening.abort();
    this.#marker.destroy();
    disown(this);
    this.settle(placed);
  }
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

const callbackEntries = Object.fromEntries(Object.values(CALLBACKS).map((name) => [name, optional(callback())]));

/** Lets this user pick a place. Resolves to its template data, or to false after Escape, a right click or a scene change. */
export function showCrosshair(options: CrosshairOptions = {}, callbacks: CrosshairCallbacks = {}): Promise<TemplateData | false> {
  return new Promise((settle) => {
    const read = takeOptions("Crosshair.show", callbackEntries, callbacks) as CrosshairCallbacks;
    readCrosshair(options);
    if (canDraw()) new Crosshair(options, read, settle);
    else settle(false);
  });
}
