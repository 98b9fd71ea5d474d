import { Lazy } from "../runtime/lazy";
import type { DrivenTimeline } from "./timeline";

const anime = Lazy.toPlay(() => import("./timeline"));

/** A script may fill a timeline before anime.js has arrived. It then gets a stand-in, which passes all on later. */
export function createTimeline(): DrivenTimeline {
  if (anime.loaded) return new anime.loaded.DrivenTimeline();
  const early = { duration: 0, length: 0, currentTime: 0, progress: 0, completed: false, labels: {} };
  const backlog: ((timeline: DrivenTimeline) => unknown)[] = [];
  let real: DrivenTimeline | undefined;
  const current = () => {
    const timeline = (real ??= anime.loaded && new anime.loaded.DrivenTimeline());
    if (timeline) for (const action of backlog.splice(0)) action(timeline);
    return timeline;
  };
  const standIn = new Proxy(early, {
    get(_, key) {
      const timeline = current();
      const value: unknown = Reflect.get(timeline ?? early, key);
      if (timeline) return typeof value === "function" ? (value.bind(timeline) as unknown) : value;
      if (key in early) return value;
      return (...args: unknown[]) => {
        backlog.push((later) => Reflect.apply(Reflect.get(later, key) as () => unknown, later, args));
        return standIn;
      };
    },
    set(_, key, value) {
      backlog.push((later) => Reflect.set(later, key, value));
      return Reflect.set(current() ?? early, key, value);
    },
  }) as DrivenTimeline;
  return standIn;
}
