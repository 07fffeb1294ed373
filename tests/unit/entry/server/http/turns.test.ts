import { EventEmitter } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { takingTurns } from "@/lib/entry/server/http/turns";

function crowd(size) {
  const inTurn = takingTurns();
  const begun = [];
  const responses = Array.from({ length: size }, () => new EventEmitter());
  const turns = responses.map((response, n) => inTurn(response, () => begun.push(n)));
  const close = (n) => Object.assign(responses[n], { closed: true }).emit("close");
  return { begun, turns, close };
}

test("pages are made four at a time, in order, but for those that nobody waits for any more", async () => {
  const { begun, close } = crowd(7);
  await nextTurn();
  expect(begun).toEqual([0, 1, 2, 3]);
  close(4);
  close(1);
  await nextTurn();
  expect(begun).toEqual([0, 1, 2, 3, 5]);
});

test("answers that never end hold nobody up", async () => {
  const { begun, turns } = crowd(6);
  await Promise.all(turns);
  expect(begun).toEqual([0, 1, 2, 3, 4, 5]);
});
