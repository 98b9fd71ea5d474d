import type { PingOptions } from "../canvas/pings";
import type { Point } from "../geometry/shapes";
import { Hooks } from "../hooks";

interface Activity {
  active?: boolean;
  sceneId?: string | null;
  targets?: string[];
  ping?: { origin: Point; options: PingOptions };
}

/** What another user does outside documents: joining, leaving, viewing a scene, targeting and pinging. */
export function receiveActivity(userId: string, { active, sceneId, targets, ping }: Activity): void {
  const user = game.users.get(userId);
  if (!user || user.isSelf) return;
  if (sceneId !== undefined) user.viewedScene = sceneId;
  if (active !== undefined && active !== user.active) {
    user.active = active;
    if (!active) user.viewedScene = null;
    Hooks.callAll("userConnected", user, active);
  }
  if (ping) void canvas.controls?.handlePing(user, ping.origin, ping.options);
  if (targets) for (const token of canvas.tokens?.placeables ?? []) token._updateTarget(targets.includes(token.id), user);
}
