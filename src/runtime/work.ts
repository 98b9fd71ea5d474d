import { performanceMode } from "../host/canvas";
import { chargeTo, currentAccount, everyone, limits, type Account, type Amounts, type Kind } from "./account";
import { AdaptiveLimit, type FrameTiming } from "./adaptive-limit";
import { adaptsQuality, beginBudgetFrame, particleLimit } from "./budget";

/*
 * The bound on a frame's work, in three kinds:
 * - births: attempts to spawn a particle, and as much work in moving particles
 * - parts: things that are brought up to date, such as a sprite or a generator. One is about 30 µs
 * - screens: how many times over the screen is painted
 */
const SPARE_BIRTHS = 50_000;
const BIRTHS_PER_PARTICLE = 1.5;
const LARGEST_PARTICLE_LIMIT = 2_000_000;
const PARTS = 4096;
/** By Foundry's performance mode, from low to maximum. */
const SCREENS_BY_MODE = [24, 32, 48, 64];
/** Adaptive quality goes no lower. */
const LEAST = { parts: 1024, screens: 16 };
/** A script's call between frames may take as many births as this many frames. */
const FRAMES_BY_HAND = 4;
/** What a sweep of the walls or a new mask costs, in parts. */
export const MASK_PARTS = 8;
/** What was left out stays out for this many frames, so that it does not flicker. */
const FRAMES_OUT = 30;

const adaptive = { parts: new AdaptiveLimit(LEAST.parts), screens: new AdaptiveLimit(LEAST.screens) };
let frame = 0;
let isInFrame = false;
let frameBeganAt = 0;
/** The births that a script's call has left. Such a call is no part of a frame, so no account counts it. */
let leftByHand: number | undefined;

export function frameNumber(): number {
  return frame;
}

/** For the clock. A frame without `timing` is not drawn, and says nothing of the frame rate. */
export function beginFrame(timing?: FrameTiming): void {
  const now = performance.now();
  if (timing) {
    blameDrawing(Math.min(timing.elapsedMS, now - frameBeganAt));
    if (adaptsQuality()) {
      adaptive.parts.noteFrame(timing, everyone.wanted.parts, everyone.spent.parts);
      adaptive.screens.noteFrame(timing, everyone.wanted.screens, everyone.spent.screens);
    }
  }
  frameBeganAt = now;
  frame++;
  isInFrame = true;
  beginBudgetFrame(timing);
  limits.births = birthLimit();
  limits.parts = Math.min(PARTS, adaptsQuality() ? adaptive.parts.limit : PARTS);
  limits.screens = Math.min(
    SCREENS_BY_MODE[performanceMode()] ?? SCREENS_BY_MODE[3],
    adaptsQuality() ? adaptive.screens.limit : Infinity,
  );
  everyone.divide(limits);
}

export function endFrame(): void {
  isInFrame = false;
}

/** For when the clock starts after a rest, so that work from before then no longer counts. */
export function resumeFrames(): void {
  beginFrame();
  endFrame();
}

function birthLimit(): number {
  return SPARE_BIRTHS + Math.floor(BIRTHS_PER_PARTICLE * Math.min(particleLimit(), LARGEST_PARTICLE_LIMIT));
}

/** The GPU's time cannot be measured for each effect, so a long frame is put down to the one that asked to paint the most. */
function blameDrawing(frameMS: number): void {
  if (everyone.wanted.screens <= LEAST.screens) return;
  let heaviest: Account | undefined;
  for (const { members } of everyone.members)
    for (const account of members) if (account.wanted.screens > (heaviest?.wanted.screens ?? LEAST.screens)) heaviest = account;
  heaviest?.onSlowDrawing?.(frameMS);
}

/** For what a script may run by itself. Within an effect, the effect pays. Where this gives true, call `endOwnWork`. */
export function beginOwnWork(account: Account): boolean {
  if (currentAccount()) return false;
  // A generator that is advanced by hand may be drawn before the clock has ever set the limits.
  if (!frame) resumeFrames();
  chargeTo(account);
  if (!isInFrame) leftByHand = FRAMES_BY_HAND * birthLimit();
  return true;
}

export function endOwnWork(): void {
  chargeTo(undefined);
  leftByHand = undefined;
}

/** How much more the effect that is being advanced may do in this frame. */
export function workLeft(kind: Kind): number {
  if (leftByHand !== undefined) return kind === "births" ? Math.max(0, leftByHand) : Infinity;
  return currentAccount()?.left(kind) ?? Infinity;
}

/** Counts work that had to be done. What the effect does later in this frame makes up for it. */
export function spend(kind: Kind, amount: number): void {
  if (leftByHand === undefined) currentAccount()?.note(kind, amount, amount);
  else if (kind === "births") leftByHand -= amount;
}

/** Counts work that was left undone. */
export function forgo(kind: Kind, amount: number): void {
  const account = currentAccount();
  if (!account || leftByHand !== undefined) return;
  account.note(kind, amount, 0);
  account.wasShort = true;
}

/** Pays for as many whole units as there is room for, and returns that number. */
export function grant(kind: Kind, wanted: number): number {
  const given = Math.min(wanted, Math.floor(workLeft(kind)));
  spend(kind, given);
  if (given < wanted) forgo(kind, wanted - given);
  return given;
}

/** Whether there is room for something that cannot be done in part. A small piece may go over the share, as nothing could follow it. */
export function fits(kind: Kind, amount: number, left = workLeft(kind)): boolean {
  return amount <= left || (left > 0 && amount <= limits[kind] / 8);
}

/** Pays for all of it, or gives false. */
export function afford(kind: Kind, amount: number): boolean {
  const isAfforded = fits(kind, amount);
  if (isAfforded) spend(kind, amount);
  else forgo(kind, amount);
  return isAfforded;
}

/** Keeps something that is shown on every frame from coming and going. */
export class Turnstile {
  private opensAt = 0;
  private wasShown = false;

  /** Whether it is shown, given whether there is room for it now. */
  admits(hasRoom: boolean): boolean {
    if (frame < this.opensAt) return false;
    if (this.wasShown && !hasRoom) this.opensAt = frame + FRAMES_OUT;
    return (this.wasShown = hasRoom);
  }

  /** Pays for bringing it up to date in this frame, or gives false. */
  afford(parts: number): boolean {
    const isAdmitted = this.admits(fits("parts", parts));
    if (isAdmitted) spend("parts", parts);
    else forgo("parts", parts);
    return isAdmitted;
  }
}

/** For the latest frame. */
export function workReport(): Record<"limit" | "wanted" | "done", Amounts> {
  return { limit: { ...limits }, wanted: { ...everyone.wanted }, done: { ...everyone.spent } };
}
