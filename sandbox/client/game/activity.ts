import { Hooks } from "../hooks";

interface Activity {
  active?: boolean;
  sceneId?: string | null;
  targets?: string[];
}

/** What another user does outside documents: joining, leaving, viewing a scene and targeting. */
export function receiveActivity(userId: string, { active, sceneId, targets }: Activity): void {
  const user = game.users.get(userId);
  if (!user || user.isSelf) return;
  if (sceneId !== undefined) user.viewedScene = sceneId;
  if (active !== undefined && active !== user.active) {
    user.active = active;
    if (!active) user.viewedScene = null;
    Hooks.callAll("userConnected", user, active);
  }
  if (targets) for (const token of canvas.tokens?.placeables ?? []) token._updateTarget(targets.includes(token.id), user);
}
