import { PRIORITY } from "../constants";
import { mix } from "../utils";

interface Attribute {
  parent: object;
  attribute: string;
  from?: number;
  to: number;
}

interface AnimationOptions {
  name?: string | symbol;
  duration?: number;
  easing?: "easeInOutCosine" | ((progress: number) => number);
  /** The animation ends when this is destroyed. */
  context?: { destroyed: boolean };
  ontick?(): void;
}

const running = new Map<string | symbol, (completed: boolean) => void>();

export class CanvasAnimation {
  static easeInOutCosine(progress: number): number {
    return (1 - Math.cos(Math.PI * progress)) / 2;
  }

  /** Resolves to true when it ran to its end. */
  static animate(attributes: Attribute[], options: AnimationOptions = {}): Promise<boolean> {
    const { name = Symbol(), duration = 1000, easing, context, ontick } = options;
    CanvasAnimation.terminateAnimation(name);
    const ease = typeof easing === "string" ? CanvasAnimation[easing] : easing;
    const starts: number[] = attributes.map(({ parent, attribute, from }) => from ?? Reflect.get(parent, attribute));
    const { ticker } = canvas.app;
    let time = 0;
    return new Promise((resolve) => {
      const end = (completed: boolean) => {
        ticker.remove(tick);
        running.delete(name);
        resolve(completed);
      };
      const tick = () => {
        if (context?.destroyed) return end(false);
        time += ticker.deltaMS;
        const progress = time >= duration ? 1 : time / duration;
        const weight = ease?.(progress) ?? progress;
        attributes.forEach(({ parent, attribute, to }, index) => Reflect.set(parent, attribute, mix(starts[index], to, weight)));
        ontick?.();
        if (progress === 1) end(true);
      };
      running.set(name, end);
      ticker.add(tick, undefined, PRIORITY.ANIMATION);
    });
  }

  static terminateAnimation(name: string | symbol): void {
    running.get(name)?.(false);
  }

  static terminateAll(): void {
    for (const end of [...running.values()]) end(false);
  }
}
