import type { Browser } from "playwright-core";
import type { Timing } from "./page/frame";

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

export type TracedTiming = Timing & { processor: number };

/** Runs some lanes in turns, so that a busy moment of the machine falls on all alike. Gives the frames of each. */
export async function takeTurns<Lane>(
  { browser }: { browser: Browser },
  lanes: Lane[],
  rounds: number,
  run: (lane: Lane) => Promise<Timing[]>,
): Promise<TracedTiming[][]> {
  const frames: { lane: Lane; timing: Timing }[] = [];
  const times = await processorTimes(browser, async () => {
    for (let round = 0; round < rounds; round++)
      for (const lane of lanes) frames.push(...(await run(lane)).map((timing) => ({ lane, timing })));
  });
  if (times.length !== frames.length || times.some(Number.isNaN))
    throw new Error(`The browser's trace holds the processor time of ${times.length} frames, but ${frames.length} were run.`);
  return lanes.map((own) => frames.flatMap(({ lane, timing }, at) => (lane === own ? { ...timing, processor: times[at] } : [])));
}
