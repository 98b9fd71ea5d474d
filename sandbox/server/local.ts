import type { IncomingMessage } from "node:http";

const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/** The sandbox has no passwords, so pages of other sites must not reach it through the visitor's browser. */
export function isLocalRequest({ headers: { host = "", origin } }: IncomingMessage): boolean {
  return LOCAL_HOST.test(host) && (origin === undefined || origin === `http://${host}`);
}
