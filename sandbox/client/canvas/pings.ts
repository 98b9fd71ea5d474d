import { Container, Graphics } from "pixi.js";
import type { Data } from "../../common/objects";
import type { User } from "../documents/user";
import type { Point } from "../geometry/shapes";
import { Color } from "../utils";
import { CanvasAnimation } from "./animation";

export interface PingStyle {
  class: new (origin: Point, options: Data) => Container & { animate(): Promise<boolean> };
  color?: string;
  /** In grid spaces. */
  size?: number;
  duration: number;
}

export interface PingOptions extends Data {
  style?: string;
  user?: User;
}

/** One plain ring stands for all of Foundry's styles. */
export class PulsePing extends Container {
  readonly options: { duration: number; size: number; color: unknown };

  constructor(origin: Point, options: Data = {}) {
    super();
    this.position.copyFrom(origin);
    this.options = { duration: 900, size: 128, color: "#ff6400", ...options };
  }

  async animate(): Promise<boolean> {
    const { duration, size, color } = this.options;
    const ring = this.addChild(new Graphics().lineStyle(6, Color.from(color).valueOf()).drawCircle(0, 0, size / 2));
    const grow = ["x", "y"].map((attribute) => ({ parent: ring.scale, attribute, from: 0.1, to: 1 }));
    const completed = await CanvasAnimation.animate([...grow, { parent: ring, attribute: "alpha", to: 0 }], {
      duration,
      context: this,
    });
    if (!this.destroyed) this.destroy({ children: true });
    return completed;
  }
}

export class ControlsLayer extends Container {
  readonly pings = this.addChild(new Container());

  /** Local. An unknown style falls back to the pulse. */
  drawPing(origin: Point, { style = "pulse", user, ...options }: PingOptions = {}): Promise<boolean> {
    const { styles } = CONFIG.Canvas.pings;
    const { class: Ping, duration, color = user?.color, size = 1 } = styles[style] ?? styles.pulse;
    const defaults = { duration, size: size * canvas.dimensions!.size, ...(color && { color }) };
    return this.pings.addChild(new Ping(origin, { ...defaults, ...options })).animate();
  }

  async handlePing(user: User, origin: Point, { scene, pull, zoom: _zoom, ...options }: PingOptions = {}): Promise<boolean> {
    if (!canvas.ready || scene !== canvas.id) return false;
    if (pull && user.isGM) void canvas.animatePan(origin);
    return this.drawPing(origin, { ...options, user });
  }

  tearDown(): void {
    for (const ping of this.pings.removeChildren()) ping.destroy({ children: true });
  }
}

export function createPingConfig() {
  const styles: Record<string, PingStyle> = {
    pulse: { class: PulsePing, size: 1.5, duration: 900 },
    alert: { class: PulsePing, size: 1.5, duration: 900, color: "#ff0000" },
    arrow: { class: PulsePing, size: 1, duration: 900 },
    chevron: { class: PulsePing, size: 1, duration: 2000 },
  };
  return { types: { PULSE: "pulse", ALERT: "alert", PULL: "chevron", ARROW: "arrow" }, styles };
}
