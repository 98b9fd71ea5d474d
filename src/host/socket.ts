import { foundryGlobals, MODULE_ID } from "./globals";

const CHANNEL = `module.${MODULE_ID}`;

type Listener = (message: unknown, senderId: unknown) => void;

const host = foundryGlobals<{
  game?: {
    socket?: { emit(channel: string, ...args: unknown[]): void; on(channel: string, listener: Listener): void } | null;
    time?: { serverTime?: number };
  };
}>();

/** To every other client, or to those of some users. Receivers must still check that a message is meant for them. */
export function emit(message: object, recipients?: string[]): void {
  if (!recipients) host.game?.socket?.emit(CHANNEL, message);
  else if (recipients.length) host.game?.socket?.emit(CHANNEL, message, { recipients });
}

/** The sender's id comes from the server, so no client can forge it. */
export function listen(listener: Listener): void {
  host.game?.socket?.on(CHANNEL, listener);
}

/** In ms, alike on all clients. It may start anew when the server does. */
export function serverTime(): number | undefined {
  return host.game?.time?.serverTime;
}
