import type { Browser } from "playwright-core";

interface TraceEvent {
  /** In µs: its start, and the processor time of its thread within it. */
  ts: number;
  tdur?: number;
  args?: { data?: { functionName?: string } };
}

/**
 * The main thread's processor time, in ms, for each `timeFrame` on any page while `work` goes on, in their order.
 * Unlike the clock, it leaves out the time in which a GPU in software or another program had the core.
 */
export async function processorTimes(browser: Browser, work: () => Promise<void>): Promise<number[]> {
  await browser.startTracing(undefined, { categories: ["devtools.timeline"] });
  await work();
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };
  const frames = traceEvents.filter(({ args }) => args?.data?.functionName === "tracedFrame");
  return frames.sort((a, b) => a.ts - b.ts).map(({ tdur = NaN }) => tdur / 1000);
}
