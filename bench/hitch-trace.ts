import type { Browser } from "playwright-core";

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In µs: its start, its length, and the processor time of its thread within that. */
  ts: number;
  dur?: number;
  tdur?: number;
  args?: { data?: { message?: string } };
}

export interface Stretch {
  /** The longest task by the clock, which counts waiting for the GPU and for other programs. */
  wallMS: number;
  /** The longest task by the processor time of the main thread. */
  cpuMS: number;
}

const MARK = "hitch:";
/** Presenting a frame is the browser's work, and in software it is the same with and without an effect. */
const SCRIPT_EVENTS = ["FunctionCall", "RunMicrotasks", "EvaluateScript", "v8.evaluateModule"];

/** The longest tasks that ran script while `work` went on, under the label that their page had marked last. */
export async function longestTasks(browser: Browser, work: () => Promise<void>): Promise<Map<string, Stretch>> {
  await browser.startTracing(undefined, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline", "v8.execute"],
  });
  await work();
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };
  const threads = new Map<string, TraceEvent[]>();
  for (const event of traceEvents.sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0))) {
    const key = `${event.pid} ${event.tid}`;
    if (!threads.has(key)) threads.set(key, []);
    threads.get(key)!.push(event);
  }
  const longest = new Map<string, Stretch>();
  for (const events of threads.values()) {
    let label = "";
    let task: TraceEvent | undefined;
    for (const event of events) {
      const message = event.name === "TimeStamp" ? event.args?.data?.message : undefined;
      if (event.name === "RunTask") task = event;
      else if (message?.startsWith(MARK)) label = message.slice(MARK.length);
      if (!label || !task?.dur || !(message || SCRIPT_EVENTS.includes(event.name))) continue;
      const { wallMS = 0, cpuMS = 0 } = longest.get(label) ?? {};
      longest.set(label, { wallMS: Math.max(wallMS, task.dur / 1000), cpuMS: Math.max(cpuMS, (task.tdur ?? task.dur) / 1000) });
    }
  }
  return longest;
}
