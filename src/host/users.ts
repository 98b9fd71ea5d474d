import { foundryGlobals } from "./globals";

export interface User {
  id: string;
  name: string;
  /** From 0 (none) to 4 (Gamemaster). */
  role: number;
  isGM: boolean;
  /** Whether they are connected. */
  active?: boolean;
  hasPermission?(permission: string): boolean;
}

const host = foundryGlobals<{
  game: {
    user: User;
    users?: Iterable<User> & {
      get(id: string): User | undefined;
      getName(name: string): User | undefined;
      activeGM?: User | null;
    };
  };
}>();

export function currentUser(): User {
  return host.game.user;
}

export function userById(id: string): User | undefined {
  return host.game.users?.get(id);
}

export function userByName(name: string): User | undefined {
  return host.game.users?.getName(name);
}

/** Those who are away too. */
export function allPlayers(): User[] {
  return [...(host.game.users ?? [])].filter(({ isGM, role }) => !isGM && role > 0);
}

export function connectedUsers(): User[] {
  return [...(host.game.users ?? [])].filter(({ active }) => active);
}

export function connectedPlayers(): User[] {
  return connectedUsers().filter(({ isGM }) => !isGM);
}

/** The one connected GM on whom all clients agree. */
export function activeGMId(): string | undefined {
  return host.game.users?.activeGM?.id;
}

export function mayPing(user: User): boolean {
  return user.hasPermission?.("PING_CANVAS") ?? user.isGM;
}
