import { Container, Point, type Renderer, type Spritesheet, type Texture } from "pixi.js";
import type { DocumentName } from "../../common/schema";
import { HeadsUpDisplayContainer } from "../applications/hud";
import { SoundsLayer } from "../audio/sound";
import { PRIORITY } from "../constants";
import type { Level } from "../documents/placed";
import type { Scene } from "../documents/scene";
import { CanvasEdges, edgesOf, forgetEdges } from "../geometry/edges";
import type { Point as PointData } from "../geometry/shapes";
import { Hooks } from "../hooks";
import { isV14 } from "../options";
import { clamp } from "../utils";
import { CanvasAnimation } from "./animation";
import { CanvasApplication } from "./clock";
import { InterfaceCanvasGroup } from "./interface";
import { CanvasDepthMask, HiddenCanvasGroup } from "./masks";
import { listenToMouse } from "./mouse";
import { MeasuredTemplate, Region, Wall } from "./objects";
import { ControlsLayer, type PingOptions } from "./pings";
import { extendRenderer } from "./pixi-extensions";
import { PlaceablesLayer } from "./placeable";
import { PrimaryCanvasGroup } from "./primary";
import { Darkness, drawBackground, drawGrid } from "./scenery";
import { getTexture, TextureLoader } from "./textures";
import { Tile } from "./tile";
import { Token } from "./token";
import { CanvasVisibility } from "./visibility";
import { WeatherEffects } from "./weather";

type View = Partial<Record<"x" | "y" | "scale", number | null>>;

const MIN_ZOOM = 0.02;

const group = (name: string) => Object.assign(new Container(), { name, sortableChildren: true });

export class Canvas {
  ready = false;
  loading = false;
  initialized = false;
  scene: Scene | null = null;
  sceneTextures: Record<string, string | Texture | Spritesheet> = {};
  readonly mousePosition = new Point();
  /** V14 only. */
  declare level?: Level | null;
  /** V13 only: on V14, edges belong to a level. */
  declare readonly edges?: CanvasEdges;

  // None of these exists before `initialize`, or ever with the canvas turned off.
  declare app: CanvasApplication;
  declare stage: Container;
  declare rendered: Container;
  declare environment: Container;
  declare primary: PrimaryCanvasGroup;
  declare effects: Container;
  declare visibility: CanvasVisibility;
  declare interface: InterfaceCanvasGroup;
  declare overlay: Container;
  declare hidden: HiddenCanvasGroup;
  declare masks: { depth: CanvasDepthMask };
  declare tokens: PlaceablesLayer<Token>;
  declare tiles: PlaceablesLayer<Tile>;
  declare walls: PlaceablesLayer<Wall>;
  declare regions: PlaceablesLayer<Region>;
  declare templates: PlaceablesLayer<MeasuredTemplate>;
  declare controls: ControlsLayer;
  declare sounds: SoundsLayer;
  declare weather: WeatherEffects;
  declare hud: HeadsUpDisplayContainer;
  declare performance: { mode: number; fps: number };
  declare photosensitiveMode: boolean;

  declare private darkness: Darkness;
  private layers: PlaceablesLayer[] = [];
  /** The children that a group keeps from scene to scene. */
  private readonly permanent = new Set<object>();
  private queue: Promise<unknown> = Promise.resolve();
  private readonly pending = new Set<Promise<unknown>>();

  constructor() {
    if (!isV14)
      return Object.defineProperty(this, "edges", { get: () => (this.scene ? edgesOf(this.scene) : new CanvasEdges()) });
    // It knows only the levels in view, and falls back to the viewed one.
    const inferLevelFromElevation = (elevation: number) => {
      const holds = ({ elevation: { bottom, top } }: Level) => bottom <= elevation && elevation < top;
      const others = this.scene?.levels?.filter(({ id }) => this.level?.visibility.levels.has(id)) ?? [];
      return this.level && ([this.level, ...others].find(holds) ?? this.level);
    };
    Object.assign(this, { level: null, inferLevelFromElevation });
  }

  get id(): string | null {
    return this.scene?.id ?? null;
  }

  get grid() {
    return this.scene?.grid ?? null;
  }

  get dimensions() {
    return this.scene?.dimensions ?? null;
  }

  get darknessLevel(): number {
    return this.scene?.environment.darknessLevel ?? 0;
  }

  get screenDimensions(): number[] {
    return [this.app.screen.width, this.app.screen.height];
  }

  initialize(): void {
    Hooks.callAll("canvasConfig", {});
    this.app = new CanvasApplication();
    this.app.view.id = "board";
    document.body.prepend(this.app.view);
    extendRenderer(this.app.renderer as unknown as Renderer);
    const setting = (key: string) => game.settings.get("core", key);
    this.performance = { mode: Number(setting("performanceMode")), fps: Number(setting("maxFPS")) };
    this.photosensitiveMode = Boolean(setting("photosensitiveMode"));

    this.stage = this.app.stage;
    this.hidden = this.stage.addChild(new HiddenCanvasGroup());
    this.masks = { depth: new CanvasDepthMask() };
    this.rendered = this.stage.addChild(group("rendered"));
    this.environment = this.rendered.addChild(group("environment"));
    this.primary = this.environment.addChild(new PrimaryCanvasGroup());
    this.effects = this.environment.addChild(group("effects"));
    this.visibility = this.rendered.addChild(new CanvasVisibility());
    this.interface = this.rendered.addChild(new InterfaceCanvasGroup());
    this.overlay = this.stage.addChild(group("overlay"));
    this.overlay.updateTransform = () => this.overlay.children.forEach(updateOnScreen);
    this.tiles = new PlaceablesLayer("Tile", Tile);
    this.tokens = new PlaceablesLayer("Token", Token);
    this.walls = new PlaceablesLayer("Wall", Wall);
    this.regions = new PlaceablesLayer("Region", Region);
    this.templates = new PlaceablesLayer("MeasuredTemplate", MeasuredTemplate);
    this.layers = [this.regions, this.tiles, this.templates, this.tokens, this.walls];
    this.controls = Object.assign(new ControlsLayer(), { zIndex: 1000 });
    this.sounds = new SoundsLayer();
    this.weather = new WeatherEffects();
    this.hud = new HeadsUpDisplayContainer();
    this.interface.addChild(...this.layers, this.controls);
    this.darkness = this.effects.addChild(new Darkness());
    this.stage.eventMode = "static";
    this.refreshEnvironment();
    this.app.ticker.add(() => this.visibility.refreshIfStale(), undefined, PRIORITY.PERCEPTION);
    listenToMouse(this.app.view);
    for (const child of this.groups.flatMap(({ children }) => children)) this.permanent.add(child);
    this.app.renderer.on("resize", () => this.pan());
    this.initialized = true;
  }

  getLayerByEmbeddedName(name: DocumentName): PlaceablesLayer | undefined {
    return this.layers.find((layer) => layer.documentName === name);
  }

  /** Draws a scene, and on V14 one of its levels, unless it is already viewed. */
  show(scene: Scene | null, levelId?: string): Promise<this> {
    return this.enqueue(() => scene === this.scene && (!levelId || !isV14 || levelId === this.level?.id), scene, levelId);
  }

  draw(scene: Scene | null = this.scene): Promise<this> {
    return this.enqueue(() => false, scene, this.level?.id);
  }

  track(drawing: Promise<unknown>): void {
    this.pending.add(drawing);
    void drawing.finally(() => this.pending.delete(drawing));
  }

  /** Resolves once the objects that are being drawn have their textures. */
  async settled(): Promise<void> {
    await Promise.all(this.pending);
  }

  refreshEnvironment(): void {
    this.primary.clearColor = [...(this.scene?.backgroundColor.rgb ?? [0, 0, 0]), 1];
    this.stage.hitArea = this.dimensions?.rect ?? null;
    this.darkness.refresh(this.scene);
    this.visibility.invalidate();
    this.visibility.refreshIfStale();
  }

  canvasCoordinatesFromClient(point: PointData): PointData {
    return this.stage.toLocal(point);
  }

  clientCoordinatesFromCanvas(point: PointData): PointData {
    return this.stage.toGlobal(point);
  }

  /** Shows a ping to everyone on the scene. It does not check `PING_CANVAS`: that is left to the caller. */
  async ping({ x, y }: PointData, given: PingOptions = {}): Promise<boolean> {
    if (!this.dimensions?.rect.contains(x, y)) return false;
    const options = { scene: this.id, style: "pulse", ...given };
    game.user.broadcastActivity({ ping: { origin: { x, y }, options } });
    return this.controls.handlePing(game.user, { x, y }, options);
  }

  pan({ x, y, scale }: View = {}): void {
    if (!this.scene) return;
    const { pivot, position } = this.stage;
    const view = { x: x ?? pivot.x, y: y ?? pivot.y, scale: clamp(scale ?? this.stage.scale.x, MIN_ZOOM, CONFIG.Canvas.maxZoom) };
    position.set(this.app.screen.width / 2, this.app.screen.height / 2);
    pivot.set(view.x, view.y);
    this.stage.scale.set(view.scale);
    this.hidden.invalidateMasks();
    Hooks.callAll("canvasPan", this, view);
  }

  animatePan({ duration = 250, ...target }: View & { duration?: number } = {}): Promise<boolean> {
    const view = { x: this.stage.pivot.x, y: this.stage.pivot.y, scale: this.stage.scale.x };
    const attributes = (["x", "y", "scale"] as const).map((key) => ({
      parent: view,
      attribute: key,
      to: target[key] ?? view[key],
    }));
    const ontick = () => this.pan(view);
    return CanvasAnimation.animate(attributes, { name: "canvas.animatePan", duration, easing: "easeInOutCosine", ontick });
  }

  private get groups(): Container[] {
    return [this.environment, this.primary, this.effects, this.visibility, this.interface, this.overlay];
  }

  private enqueue(isDone: () => boolean, scene: Scene | null, levelId?: string): Promise<this> {
    const turn = this.queue.then(() => (!this.initialized || isDone() ? this : this.drawNow(scene, levelId)));
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private async drawNow(scene: Scene | null, levelId = ""): Promise<this> {
    const { pivot, scale } = this.stage;
    const keptView = scene === this.scene && { x: pivot.x, y: pivot.y, scale: scale.x };
    const level = scene?.levels?.get(levelId) ?? scene?.levels?.contents[0] ?? null;
    if (this.scene) this.tearDown(isV14 ? [{ nextScene: scene, nextLevel: level }] : []);
    this.scene = scene;
    if (isV14) this.level = level;
    game.user.viewedScene = this.id;
    game.user.broadcastActivity({ sceneId: this.id });
    this.refreshEnvironment();
    if (!scene) return this;

    this.loading = true;
    Hooks.callAll("canvasInit", this);
    const background = this.level?.background.src ?? scene.background.src;
    const sources = [background, ...Object.values(this.sceneTextures), ...scene.tokens.map((token) => token.texture.src)];
    await TextureLoader.loader.load([...new Set(sources.filter((src) => typeof src === "string"))]);
    Hooks.callAll("canvasDraw", this);
    drawBackground(scene, background && getTexture(background));
    drawGrid(scene);
    for (const layer of this.layers) layer.draw();
    this.weather.initializeEffects(CONFIG.weatherEffects[scene.weather]);
    forgetEdges();
    Hooks.callAll("initializeEdges");
    await this.settled();
    this.pan(keptView || this.initialView(scene));
    this.loading = false;
    this.ready = true;
    this.refreshEnvironment();
    Hooks.call("canvasReady", this);
    return this;
  }

  private tearDown(hookOptions: object[]): void {
    this.ready = false;
    Hooks.callAll("canvasTearDown", this, ...hookOptions);
    CanvasAnimation.terminateAll();
    this.weather.clearEffects();
    for (const layer of [...this.layers, this.controls]) layer.tearDown();
    for (const child of this.groups.flatMap(({ children }) => children))
      if (!this.permanent.has(child) && !child.destroyed) child.destroy({ children: true });
    this.sceneTextures = {};
  }

  private initialView({ initial, dimensions: { width, height, sceneWidth, sceneHeight } }: Scene): View {
    const fit = Math.min(this.app.screen.width / sceneWidth, this.app.screen.height / sceneHeight);
    return { x: initial.x ?? width / 2, y: initial.y ?? height / 2, scale: initial.scale ?? fit };
  }
}

const screenSpace = new Container();

/** The overlay's children ignore the camera. */
function updateOnScreen(child: Container["children"][number]): void {
  const { parent } = child;
  child.parent = screenSpace;
  child.updateTransform();
  child.parent = parent;
}
