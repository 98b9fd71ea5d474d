import type { SkipReason } from "../effects";
import { checkFeatures, type Feature } from "../host/features";
import { messageOf } from "../host/log";
import { foundryGeneration } from "../host/module";
import { budgetReport } from "../runtime/budget";
import { wantsCalm } from "../runtime/comfort";
import { workReport } from "../runtime/work";
import type { Reason, Refusal } from "./refusal";

const MAX_RECENT = 100;
const LONGEST_MESSAGE = 1000;

/** Why an effect, or one of its components, was not shown on this client. */
export interface Silence {
  id?: string;
  name: string;
  userId?: string;
  component?: string;
  reason: Reason | SkipReason | "invalid";
  message: string;
  /** As `Date.now()`. */
  time: number;
}

export interface Diagnosis {
  generation: number;
  features: Feature[];
  budget: ReturnType<typeof budgetReport>;
  /** The bound on a frame's work, and what the latest frame asked for and did. */
  work: ReturnType<typeof workReport>;
  /** Whether photosensitive mode or reduced motion is on. */
  calm: boolean;
  /** Newest first. */
  recent: Silence[];
}

export type Subject = Partial<Pick<Silence, "id" | "name" | "userId">>;

let recent: Silence[] = [];
let hasMissedSender = false;

/** A repeat only moves up, so that a flood from one sender does not push out everything else. */
export function noteSilence({ id, name = "", userId }: Subject, why: Pick<Silence, "reason" | "message" | "component">): void {
  const { reason, component } = why;
  const message = why.message.slice(0, LONGEST_MESSAGE);
  const others = recent.filter(
    (old) => old.name !== name || old.userId !== userId || old.message !== message || old.component !== component,
  );
  recent = [{ id, name, userId, component, reason, message, time: Date.now() }, ...others].slice(0, MAX_RECENT);
}

export function noteError(subject: Subject, error: unknown): void {
  noteSilence(subject, { reason: (error as Partial<Refusal> | undefined)?.reason ?? "invalid", message: messageOf(error) });
}

/** Only a message that arrives can show whether the server names its sender. */
export function noteMissingSender(): void {
  hasMissedSender = true;
}

/** What this client found of Foundry, its particle budget, and why recent effects were not shown. */
export function diagnose(): Diagnosis {
  return {
    generation: foundryGeneration(),
    features: [...checkFeatures(), { name: "socket sender id", ok: !hasMissedSender, optional: false }],
    budget: budgetReport(),
    work: workReport(),
    calm: wantsCalm(),
    recent: recent.map((silence) => ({ ...silence })),
  };
}
