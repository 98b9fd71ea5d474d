import type { BlurFilter, Container, Matrix, Rectangle, Renderer } from "pixi.js";
import { addToLayer, DEFAULT_SORT_LAYER, sceneLayer, setSortKeys, type SortKeys } from "../../host/layers";
import { PIXI } from "../../host/pixi";
import { markAsWeather } from "../../host/weather";
import { setRect } from "../../math/geometry";
import { currentAccount, type Account } from "../../runtime/account";
import { AreaClaim, screensAround } from "../../runtime/drawing";
import { isReadyToPlay, whenReadyToPlay } from "../../runtime/lazy";
import { Secret } from "../../runtime/secrecy";
import type { Site } from "../site";
import { gpu } from "./lazy-painter";
import { Footprint } from "./footprint";
import { hasMasks, MaskStack } from "./mask-stack";
import { ObjectPainter } from "./object-painter";
import type { Painter, Subject } from "./painter";

const SORT_KEYS = ["elevation", "sortLayer", "sort"] as const;
const view = { bounds: new PIXI.Bounds(), rect: new PIXI.Rectangle(), inverse: new PIXI.Matrix() };

type SomeKeys = Partial<Record<keyof SortKeys, number | null>>;

const sameKeys = (a: SomeKeys, b: SomeKeys) => a.elevation === b.elevation && a.sortLayer === b.sortLayer && a.sort === b.sort;

/** The box around a rectangle of the screen, in an object's coordinates. It holds until the next call. */
function toLocal({ x, y, width, height }: Rectangle, transform: Matrix): Rectangle {
  const { a, b, c, d, tx, ty } = transform;
  if (!b && !c && a > 0 && d > 0) {
    setRect(view.rect, (x - tx) / a, (y - ty) / d, width / a, height / d);
    return view.rect;
  }
  view.bounds.clear();
  view.bounds.addFrameMatrix(view.inverse.copyFrom(transform).invert(), x, y, x + width, y + height);
  return view.bounds.getRectangle(view.rect);
}

/** A generator's container. It lies at the corner of the bounds and holds the painter, under up to three masks. */
export class ParticleDisplay extends PIXI.Container implements Partial<SortKeys> {
  declare elevation?: number;
  declare sortLayer?: number;
  declare sort?: number;
  /** Both are made on first use, since PIXI visits every container on every frame. */
  private nest: Container | undefined;
  private masks: MaskStack | undefined;
  private faded = 1;
  private cornerX = 0;
  private cornerY = 0;
  private painter: Painter | undefined;
  private blur: BlurFilter | undefined;
  private areaSecret: Secret | undefined;
  /** Scripts may move the container to another parent, so it is only added again when the settings name a new one. */
  private layer: Container | undefined;
  private isWeather = false;
  private isWaiting = false;
  private readonly claim = new AreaClaim();
  private readonly footprint = new Footprint();
  private account: Account | undefined;
  /** Its sort keys as the options have them, as they were last written here, and as a script has set them since. */
  private readonly wanted: SomeKeys = {};
  private readonly written: Partial<SortKeys> = {};
  private readonly scripted: Partial<SortKeys> = {};

  constructor(
    private readonly site: Site,
    private readonly subject: Subject,
    private readonly onDestroyed: () => void,
  ) {
    super();
    this.eventMode = "none";
    this.place();
  }

  /** Fades the whole generator, and leaves the container's own alpha to scripts. */
  get opacity(): number {
    return this.faded;
  }

  set opacity(value: number) {
    this.faded = value;
    for (const child of [this.painter, this.nest]) if (child) child.alpha = value;
  }

  /** In scene coordinates, for the containers of sub-emitters. */
  get offspring(): Container {
    if (this.nest) return this.nest;
    this.nest = new PIXI.Container();
    this.arrange();
    return this.nest;
  }

  /** Puts it on the canvas and brings it up to date with the settings. */
  refresh(): void {
    const { settings, area } = this.site;
    const layer = settings.container ?? sceneLayer(settings.aboveLighting);
    if (layer && (!this.parent || layer !== this.layer)) addToLayer(this, layer, !settings.container);
    this.layer = layer;
    this.account = currentAccount() ?? this.account;
    this.place();
    const marked = area?.document;
    if (marked !== this.areaSecret?.document) this.areaSecret = marked && new Secret(marked);
    this.refreshPainter();
    if (!this.masks && hasMasks(this.site)) {
      this.masks = new MaskStack(this.site, this);
      this.arrange();
    }
    this.masks?.refresh();
  }

  place(): void {
    const { settings, viewport, elevation } = this.site;
    const { x, y } = viewport.bounds;
    if (x !== this.cornerX || y !== this.cornerY) {
      this.position.set((this.cornerX = x), (this.cornerY = y));
      this.placeSceneChildren();
    }
    if (settings.weather !== this.isWeather) markAsWeather(this, settings.weather ? this.site.home : undefined);
    this.isWeather = settings.weather;
    this.sortBy(elevation, settings.sortLayer ?? DEFAULT_SORT_LAYER, settings.sort);
  }

  /** Leaves the canvas and frees what the GPU holds. The container itself can be used again. */
  retire(): void {
    this.parent?.removeChild(this);
    this.claim.release();
    this.masks?.clear();
    this.painter?.destroy();
    this.painter = undefined;
    this.setBlur(undefined);
    this.opacity = 1;
  }

  /** Secrets are asked for here, so that nothing is drawn on the strength of an earlier frame's vision. */
  override render(renderer: Renderer): void {
    if (!this.visible || !this.renderable) return;
    if (!this.isAllowed()) return;
    this.painter?.readFrames?.();
    if (this.isInView(renderer) && this.claimArea(renderer)) super.render(renderer);
  }

  override destroy(): void {
    if (this.destroyed) return;
    // First, so that a mask that belongs to a script is out of reach.
    this.retire();
    super.destroy({ children: true });
    this.onDestroyed();
  }

  /** The painter lies beneath the sub-emitters, and both beneath what a script adds. */
  private arrange(): void {
    for (const child of [this.nest, this.painter]) if (child) (this.masks?.content ?? this).addChildAt(child, 0);
    this.opacity = this.faded;
    this.placeSceneChildren();
  }

  private placeSceneChildren(): void {
    for (const child of [this.nest, this.masks?.shapes]) child?.position.set(-this.cornerX, -this.cornerY);
  }

  /** A key that a script has set on the container stays, until the generator's own option changes. */
  private sortBy(elevation: number, sortLayer: number, sort: number): void {
    const { wanted, written, scripted } = this;
    const { settings } = this.site;
    // Looking keys up by name is slow, and on most frames nothing has changed.
    if (!sameKeys(this, written) || !sameKeys(settings, wanted)) this.noteScriptedKeys();
    setSortKeys(this, scripted.elevation ?? elevation, scripted.sortLayer ?? sortLayer, scripted.sort ?? sort);
    written.elevation = this.elevation;
    written.sortLayer = this.sortLayer;
    written.sort = this.sort;
  }

  private noteScriptedKeys(): void {
    const { wanted, written, scripted } = this;
    const { settings } = this.site;
    for (const key of SORT_KEYS) {
      if (this[key] !== written[key]) scripted[key] = this[key];
      if (settings[key] !== wanted[key]) scripted[key] = undefined;
      wanted[key] = settings[key];
      // Then `setSortKeys` sees a change, and has the parent sort again.
      this[key] = written[key];
    }
  }

  private isAllowed(): boolean {
    const { settings, origin, home, elevation } = this.site;
    if (!home.isInView(this.scripted.elevation ?? elevation) || home.isKeptSecret) return false;
    return (
      settings.reveal ||
      (origin.anchor?.secret?.isKnown !== false && origin.aim?.secret?.isKnown !== false && this.areaSecret?.isKnown !== false)
    );
  }

  /** Beyond the bound on drawn area, only some of the particles are drawn. */
  private claimArea(renderer: Renderer): boolean {
    const { painter, account } = this;
    if (!painter || !account) return true;
    const around = screensAround(this, renderer) + (this.masks?.innerScreens(renderer) ?? 0);
    painter.share = this.claim.take(account, around, this.footprint.screens(this.site, painter, renderer));
    return painter.share > 0;
  }

  private isInView(renderer: Renderer): boolean {
    const own = this.masks ? 2 : (this.painter ? 1 : 0) + (this.nest ? 1 : 0);
    const hasOthers = this.children.length > own || Boolean(this.nest?.children.length);
    if (hasOthers || renderer.projection.transform) return true;
    return this.painter?.reaches(toLocal(renderer.renderTexture.sourceFrame, this.worldTransform)) ?? false;
  }

  private refreshPainter(): void {
    const { particleFactory, shaderClass, blend, blur } = this.site.settings;
    const Kind = particleFactory || shaderClass ? ObjectPainter : isReadyToPlay() && gpu.now.MeshPainter;
    if (!Kind) return this.paintLater();
    if (!(this.painter instanceof Kind)) {
      this.painter?.destroy();
      this.painter = new Kind(this.subject);
      this.arrange();
    }
    const isBlurred = blur?.enabled === true && blur.intensity > 0;
    if (isBlurred !== Boolean(this.blur)) this.setBlur(isBlurred ? new PIXI.BlurFilter() : undefined);
    if (this.blur && blur) {
      if (this.blur.quality !== (blur.quality ?? 4)) this.blur.quality = blur.quality ?? 4;
      if (this.blur.blur !== blur.intensity) this.blur.blur = blur.intensity;
      this.blur.blendMode = blend;
    }
    // Under a filter, particles are drawn onto nothing, where only these two modes mean the same.
    const addsLight = blend === Number(PIXI.BLEND_MODES.ADD) || blend === Number(PIXI.BLEND_MODES.SCREEN);
    this.painter.blendMode = isBlurred && !addsLight ? PIXI.BLEND_MODES.NORMAL : blend;
    this.painter.paint();
  }

  /** A script may start a generator before the painter's code has arrived. */
  private paintLater(): void {
    if (this.isWaiting) return;
    this.isWaiting = true;
    void whenReadyToPlay().then(() => this.parent && this.refreshPainter());
  }

  private setBlur(blur: BlurFilter | undefined): void {
    if (blur === this.blur) return;
    const filters = [...(this.filters ?? []).filter((filter) => filter !== this.blur), ...(blur ? [blur] : [])];
    this.filters = filters.length ? filters : null;
    this.blur?.destroy();
    this.blur = blur;
  }
}
