import type { Point } from "../math/geometry";
import { foundryGlobals } from "./globals";

export const AUDIO_CHANNELS = ["environment", "music", "interface"] as const;
export type AudioChannel = (typeof AUDIO_CHANNELS)[number];

type Origin = Point & { elevation: number };

export interface Sound {
  src: string;
  context?: AudioContext;
  failed: boolean;
  /** In seconds. */
  duration?: number;
  playing?: boolean;
  load(): Promise<unknown>;
  play(options: object): Promise<Sound>;
  stop(options: { fade: number; volume: number }): Promise<unknown>;
  playAtPosition?(origin: Origin, radius: number, options: object): Promise<Sound | null>;
}

interface AudioTimeout {
  complete?: Promise<unknown>;
  cancel(): void;
}

const host = foundryGlobals<{
  game?: {
    audio?: { locked: boolean } & Partial<Record<AudioChannel, AudioContext>>;
    settings: { get(module: string, key: string): unknown };
  };
  canvas?: { sounds?: { playAtPosition(src: string, origin: Origin, radius: number, options: object): Promise<Sound | null> } };
  foundry: {
    audio: {
      Sound: new (src: string, options: { context?: AudioContext }) => Sound;
      AudioTimeout?: new (delayMS: number, options: { callback(): void; context?: AudioContext }) => AudioTimeout;
    };
  };
}>();

/** Until the user's first gesture, even loading a sound can wait for ever. */
export function isAudioLocked(): boolean {
  return host.game?.audio?.locked ?? true;
}

/** A video's own sound passes through none of Foundry's channels, so it is turned down by hand. */
export function interfaceVolume(): number {
  return Number(host.game?.settings.get("core", "globalInterfaceVolume")) || 0;
}

/** Resolves to null for a file that is missing or is no sound. */
export async function loadSound(src: string, channel: AudioChannel = "environment"): Promise<Sound | null> {
  try {
    const sound = new host.foundry.audio.Sound(src, { context: host.game?.audio?.[channel] });
    await sound.load();
    return sound.failed ? null : sound;
  } catch {
    return null;
  }
}

/** Gives the sound that plays, or null where this user has no listener in range. `radius` is in distance units. */
export async function playSoundAt(sound: Sound, origin: Origin, radius: number, options: object): Promise<Sound | null> {
  if (sound.playAtPosition) return sound.playAtPosition(origin, radius, options);
  return (await host.canvas?.sounds?.playAtPosition(sound.src, origin, radius, options)) ?? null;
}

/** Without a volume, Foundry would fade to the one that the sound already has. */
export function fadeOutSound(sound: Sound, fadeMS: number): void {
  sound.stop({ fade: fadeMS, volume: 0 }).catch(() => undefined);
}

/** Calls back by the sound's own audio clock, and returns a function that calls it off. */
export function afterAudioTime(sound: Sound, delayMS: number, callback: () => void): () => void {
  const { AudioTimeout } = host.foundry.audio;
  if (!AudioTimeout) return clearTimeout.bind(undefined, setTimeout(callback, delayMS));
  const timeout = new AudioTimeout(delayMS, { callback, context: sound.context });
  // Cancelling may reject it.
  timeout.complete?.catch(() => undefined);
  return () => timeout.cancel();
}
