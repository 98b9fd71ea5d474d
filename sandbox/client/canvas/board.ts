import { BLEND_MODES, Container, Texture, UPDATE_PRIORITY, type Renderer, type Spritesheet } from "pixi.js";
import type { DocumentName } from "../../common/schema";
import { PRIORITY, SORT_LAYERS } from "../constants";
import type { Level } from "../documents/placed";
import type { Scene } from "../documents/scene";
import { Hooks } from "../hooks";
import { isV14 } from "../options";
import { clamp } from "../utils";
import { CanvasAnimation } from "./animation";
import { CanvasApplication } from "./clock";
import { PlaceablesLayer } from "./placeable";
import { PrimaryCanvasGroup, PrimarySpriteMesh } from "./primary";
import { SpriteObject } from "./sprite-object";
import { getTexture, TextureLoader } from "./textures";
import { Token } from "./token";

type View = Partial<Record<"x" | "y" | "scale", number | null>>;

const MIN_ZOOM = 0.02;

const group = (name: string) => Object.assign(new Container(), { name, sortableChildren: true });

export class Canvas {
  ready = false;
  loading = false;
  initialized = false;
  scene: Scene | null = null;
  sceneTextures: Record<string, string | Texture | Spritesheet> = {};
  declare level?: Level | null;

  // None of these exists before `initialize`, or ever with the canvas turned off.
  declare app: CanvasApplication;
  declare stage: Container;
  declare rendered: Container;
  declare environment: Container;
  declare primary: PrimaryCanvasGroup;
  declare effects: Container;
  declare visibility: Container;
  declare interface: Container;
  declare overlay: Container;
  declare tokens: PlaceablesLayer<Token>;
  declare tiles: PlaceablesLayer<SpriteObject>;
  declare performance: { mode: number; fps: number };
  declare photosensitiveMode: boolean;

  private layers: PlaceablesLayer[] = [];
  /** The children that a group keeps from scene to scene. */
  private readonly permanent = new Set<object>();
  private queue: Promise<unknown> = Promise.resolve();
  private readonly pending = new Set<Promise<unknown>>();

  constructor() {
    if (!isV14) return;
    const inferLevelFromElevation = (elevation: number) => {
      const holds = ({ elevation: { bottom, top } }: Level) => bottom <= elevation && elevation < top;
      return (this.level && holds(this.level) ? this.level : this.scene?.levels?.find(holds)) ?? this.level;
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

  get screenDimensions(): number[] {
    return [this.app.screen.width, this.app.screen.height];
  }

  initialize(): void {
    Hooks.callAll("canvasConfig", {});
    this.app = new CanvasApplication();
    this.app.view.id = "board";
    document.body.prepend(this.app.view);
    extendPixi(this.app.renderer as unknown as Renderer);
    const setting = (key: string) => game.settings.get("core", key);
    this.performance = { mode: Number(setting("performanceMode")), fps: Number(setting("maxFPS")) };
    this.photosensitiveMode = Boolean(setting("photosensitiveMode"));

    this.stage = this.app.stage;
    this.rendered = this.stage.addChild(group("rendered"));
    this.environment = this.rendered.addChild(group("environment"));
    this.primary = this.environment.addChild(new PrimaryCanvasGroup());
    this.effects = this.environment.addChild(group("effects"));
    this.visibility = this.rendered.addChild(group("visibility"));
    this.interface = this.rendered.addChild(group("interface"));
    this.overlay = this.stage.addChild(group("overlay"));
    this.overlay.updateTransform = () => this.overlay.children.forEach(updateOnScreen);
    this.tiles = new PlaceablesLayer("Tile", SpriteObject);
    this.tokens = new PlaceablesLayer("Token", Token);
    this.layers = [this.tiles, this.tokens];
    this.interface.addChild(...this.layers);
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
  }

  pan({ x, y, scale }: View = {}): void {
    if (!this.scene) return;
    const { pivot, position } = this.stage;
    const view = { x: x ?? pivot.x, y: y ?? pivot.y, scale: clamp(scale ?? this.stage.scale.x, MIN_ZOOM, CONFIG.Canvas.maxZoom) };
    position.set(this.app.screen.width / 2, this.app.screen.height / 2);
    pivot.set(view.x, view.y);
    this.stage.scale.set(view.scale);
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
    if (this.scene) this.tearDown();
    this.scene = scene;
    if (isV14) this.level = scene?.levels?.get(levelId) ?? scene?.levels?.contents[0] ?? null;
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
    this.drawBackground(background && getTexture(background));
    for (const layer of this.layers) layer.draw();
    await this.settled();
    this.pan(keptView || this.initialView(scene));
    this.loading = false;
    this.ready = true;
    this.refreshEnvironment();
    Hooks.callAll("canvasReady", this);
    return this;
  }

  private tearDown(): void {
    this.ready = false;
    Hooks.callAll("canvasTearDown", this);
    CanvasAnimation.terminateAll();
    for (const layer of this.layers) layer.tearDown();
    for (const child of this.groups.flatMap(({ children }) => children))
      if (!this.permanent.has(child) && !child.destroyed) child.destroy({ children: true });
    this.sceneTextures = {};
  }

  private drawBackground(texture: unknown): void {
    if (!(texture instanceof Texture)) return;
    const { x, y, width, height } = this.dimensions!.sceneRect;
    const mesh = this.primary.addChild(new PrimarySpriteMesh(SORT_LAYERS.SCENE));
    Object.assign(mesh, { texture, x, y, width, height, sort: -Infinity, elevation: this.level?.elevation.bottom ?? 0 });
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

function extendPixi({ gl, state }: Renderer): void {
  const { OBJECTS, PRIMARY, PERCEPTION } = PRIORITY;
  Object.assign(UPDATE_PRIORITY, { OBJECTS, PRIMARY, PERCEPTION });
  Object.assign(BLEND_MODES, { MAX_COLOR: 30, MIN_COLOR: 31, MIN_ALL: 32 });
  const equations = { 30: [gl.MAX, gl.MAX], 31: [gl.MIN, gl.MAX], 32: [gl.MIN, gl.MIN] };
  for (const [mode, pair] of Object.entries(equations))
    Reflect.get(state, "blendModes")[mode] = [gl.ONE, gl.ONE, gl.ONE, gl.ONE, ...pair];
}
