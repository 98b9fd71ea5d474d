import { expect, test } from "vitest";
import { Account } from "../../src/runtime/account";

const AMOUNTS = { births: 100, parts: 100, screens: 100 };

test("work counts for an effect, its sender and the client, until the next frame", () => {
  const client = new Account();
  const sender = new Account(client);
  const effects = [new Account(sender), new Account(sender)];
  for (const effect of effects) effect.note("births", 5, 3);
  const all = [effects[0], sender, client];
  expect(all.map(({ wanted, spent }) => [wanted.births, spent.births])).toEqual([
    [5, 3],
    [10, 6],
    [10, 6],
  ]);
  client.divide(AMOUNTS);
  expect(all.map(({ spent }) => spent.births)).toEqual([0, 0, 0]);
});

test("an effect that changes its sender leaves no debt with the new one", () => {
  const client = new Account();
  const effect = new Account(new Account(client));
  effect.note("parts", 1, 1);
  const sender = (effect.group = new Account(client));
  effect.note("parts", 1, 1);
  client.divide(AMOUNTS);
  expect(sender.spent.parts).toBe(0);
});
