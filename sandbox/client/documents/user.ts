import type { Data } from "../../common/objects";
import type { Token } from "../canvas/token";
import { Collection } from "../collection";
import { CONST } from "../constants";
import { Color } from "../utils";
import { Document } from "./document";
import type { Macro } from "./macro";

type Role = number | keyof typeof CONST.USER_ROLES;

/** The lowest role that has a permission, unless `core.permissions` or the user's own `permissions` says otherwise. */
const DEFAULT_ROLES: Record<string, number> = {
  PING_CANVAS: 1,
  MACRO_SCRIPT: 1,
  TEMPLATE_CREATE: 1,
  WALL_DOORS: 1,
  FILES_BROWSE: 2,
  FILES_UPLOAD: 3,
  SETTINGS_MODIFY: 3,
  TOKEN_CREATE: 3,
};

const HOTBAR_SLOTS = 50;

class UserTargets extends Set<Token> {
  get ids(): string[] {
    return [...this].map((token) => token.id);
  }

  first(): Token | undefined {
    return [...this][0];
  }
}

export class User extends Document {
  static override documentName = "User" as const;

  declare name: string;
  declare role: number;
  declare color: Color;
  declare character: Document | null;
  declare permissions: Record<string, boolean>;
  declare hotbar: Record<number, string | null>;
  active = false;
  viewedScene: string | null = null;
  readonly targets = new UserTargets();

  get isGM(): boolean {
    return this.hasRole("ASSISTANT");
  }

  get isSelf(): boolean {
    return this === game.user;
  }

  get isActiveGM(): boolean {
    return this === game.users.activeGM;
  }

  override prepareData(): void {
    this.color = Color.from(this._source.color);
    this.character = game.actors.get(String(this._source.character)) ?? null;
  }

  hasRole(role: Role, { exact = false } = {}): boolean {
    const level = typeof role === "string" ? CONST.USER_ROLES[role] : role;
    return exact ? this.role === level : this.role >= level;
  }

  hasPermission(permission: string): boolean {
    const roles = (game.settings.get("core", "permissions") as Record<string, number[] | undefined>)[permission];
    return this.permissions[permission] ?? roles?.includes(this.role) ?? this.role >= DEFAULT_ROLES[permission];
  }

  can(action: string): boolean {
    return action in DEFAULT_ROLES ? this.hasPermission(action) : this.hasRole(action as Role);
  }

  /** Without a slot, it takes the first free one. A null macro clears the slot. */
  async assignHotbarMacro(macro: Macro | null, slot?: number | string | null): Promise<this | undefined> {
    const slots = Array.from({ length: HOTBAR_SLOTS }, (_, index) => index + 1);
    const chosen = Number(slot ?? slots.find((each) => !this.hotbar[each]));
    if (!slots.includes(chosen)) throw new Error("Invalid Hotbar slot requested");
    const { [chosen]: _replaced, ...hotbar } = this.hotbar;
    return this.update({ hotbar: macro ? { ...hotbar, [chosen]: macro.id } : hotbar }, { recursive: false });
  }

  override _onUpdate(): void {
    if (this.isSelf) void ui.hotbar.render();
  }

  broadcastActivity(activity: Data): void {
    game.socket.emit("userActivity", activity);
  }
}

export class Users extends Collection<User> {
  get current(): User {
    return game.user;
  }

  get players(): User[] {
    return this.filter((user) => !user.isGM);
  }

  /** The connected GM of the highest role; the id breaks a tie. */
  get activeGM(): User | null {
    return this.filter((user) => user.active && user.isGM).sort((a, b) => b.role - a.role || a.id.localeCompare(b.id))[0] ?? null;
  }
}
