/** The kinds of work that a frame is bounded in. Living particles are in `budget.ts`. */
export const KINDS = ["births", "parts", "screens"] as const;
export type Kind = (typeof KINDS)[number];
export type Amounts = Record<Kind, number>;

/** Demands are known only from the last frame, so a group may go this far over its share for members that ask for more now. */
const SENDER_SLACK = 1.5;
export const CLIENT_SLACK = 2;
/** An effect that asks for this many times all there is cannot be shown as it is meant, so it gets only a part of its share. */
const GREEDY_FROM = 4;
const GREEDY_SHARE = 1 / 8;
/** The most of all there is that one effect may have. */
const LARGEST_SHARE: Amounts = { births: 1, parts: 1 / 4, screens: 1 };

const none = (): Amounts => ({ births: 0, parts: 0, screens: 0 });

// Looking a key up by a variable is several times slower than these, and each generator is counted on every frame.
const of = (amounts: Amounts, kind: Kind) =>
  kind === "births" ? amounts.births : kind === "parts" ? amounts.parts : amounts.screens;

function add(amounts: Amounts, kind: Kind, amount: number): void {
  if (kind === "births") amounts.births += amount;
  else if (kind === "parts") amounts.parts += amount;
  else amounts.screens += amount;
}

function copy(from: Amounts, to: Amounts): void {
  to.births = from.births;
  to.parts = from.parts;
  to.screens = from.screens;
}

const NONE = none();

/** What this client does in one frame, for all effects together. `work.ts` sets it. */
export const limits = none();

/** Max-min fairness: the most that anyone gets, where small demands are met whole and the large ones split the rest evenly. */
export function fairLevel(demands: number[], amount: number): number {
  let left = amount;
  for (const [index, demand] of demands.sort((a, b) => a - b).entries()) {
    const level = left / (demands.length - index);
    if (demand > level) return level;
    left -= demand;
  }
  return amount;
}

/** Counts the work of an effect in this frame, or that of a group: all effects of one sender, or all senders. */
export class Account {
  readonly wanted = none();
  readonly spent = none();
  /** Those that have asked for something lately. */
  readonly members: Account[] = [];
  /** Whether it was ever given less than it asked for. */
  wasShort = false;
  /** Hears of each frame, in ms, that its drawing may have made late. */
  onSlowDrawing?: (frameMS: number) => void;
  private readonly wantedBefore = none();
  /** The most that one member may spend. */
  private readonly level = none();
  private isListed = false;

  constructor(public group?: Account) {}

  /** For an effect's account: how much more it may spend in this frame. */
  left(kind: Kind): number {
    const sender = this.group;
    const everyone = sender?.group;
    if (!sender || !everyone) return 0;
    this.join();
    const limit = of(limits, kind);
    const isGreedy = Math.max(of(this.wanted, kind), of(this.wantedBefore, kind)) > GREEDY_FROM * limit;
    const share = Math.min(of(sender.level, kind), limit * of(LARGEST_SHARE, kind)) * (isGreedy ? GREEDY_SHARE : 1);
    const ofSender = SENDER_SLACK * of(everyone.level, kind) - of(sender.spent, kind);
    return Math.max(0, Math.min(share - of(this.spent, kind), ofSender, CLIENT_SLACK * limit - of(everyone.spent, kind)));
  }

  note(kind: Kind, wanted: number, spent: number): void {
    this.count(kind, wanted, spent);
    // A loop, since a call to itself would box both numbers.
    for (let { group } = this; group; group = group.group) group.count(kind, wanted, spent);
  }

  /** Begins a frame: divides `amounts` among its members by what they asked for in the last one. */
  divide(amounts: Amounts): void {
    const { members, level, wanted, spent } = this;
    let kept = 0;
    for (let index = 0; index < members.length; index++) {
      const member = members[index];
      member.isListed = member.wanted.births + member.wanted.parts + member.wanted.screens > 0;
      if (member.isListed) members[kept++] = member;
      else member.divide(amounts);
    }
    if (kept < members.length) members.length = kept;
    copy(amounts, level);
    for (let index = 0; kept > 1 && index < KINDS.length; index++) {
      const kind = KINDS[index];
      if (wanted[kind] > amounts[kind]) level[kind] = this.levelFor(kind, amounts[kind]);
    }
    copy(wanted, this.wantedBefore);
    copy(NONE, wanted);
    copy(NONE, spent);
    for (let index = 0; index < kept; index++) members[index].divide(level);
  }

  private count(kind: Kind, wanted: number, spent: number): void {
    this.join();
    add(this.wanted, kind, wanted);
    add(this.spent, kind, spent);
  }

  private levelFor(kind: Kind, amount: number): number {
    const demands = this.members.map(({ wanted }) => wanted[kind]);
    return fairLevel(demands, amount);
  }

  private join(): void {
    if (this.isListed || !this.group) return;
    this.isListed = true;
    this.group.join();
    this.group.members.push(this);
    copy(this.group.level, this.level);
  }
}

/** All the work of this client. */
export const everyone = new Account();
const senders = new Map<string, Account>();

/** The group of a user's effects. What scripts play on this client alone has no user. */
export function senderAccount(userId = ""): Account {
  const account = senders.get(userId) ?? new Account(everyone);
  senders.set(userId, account);
  return account;
}

let payer: Account | undefined;

/** Whose work is being done now. */
export function currentAccount(): Account | undefined {
  return payer;
}

/** Returns the account to go back to when the work is done. */
export function chargeTo(account: Account | undefined): Account | undefined {
  const outer = payer;
  payer = account;
  return outer;
}
