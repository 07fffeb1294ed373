import { expect, test } from "vitest";
import { wordsOf } from "@/lib/desk/documents/letterhead";
import { quoteNotes } from "@/lib/desk/documents/quote-notes";
import { quoteDocument } from "@/tests/support/papers";

const words = wordsOf(quoteDocument({ locale: "en" }));
const drive = (name, ...warnings) => ({ name, snapshot: { drive: { warnings } } });
const noShaft = (role, maxBoreMm) => ({ code: "shaft-not-given", serious: false, role, maxBoreMm });
const idler = { code: "idler-not-rated", serious: false };
const fast = { code: "balance-pulleys", serious: false, beltSpeedMs: 26 };

test("says each thing once, with its drives, and sets apart what must be settled", () => {
  const drives = [
    drive("Fan", noShaft("driver", 42), noShaft("driven", 60), idler),
    drive("Pump", noShaft("driven", 50), idler, fast),
    drive("Mill", idler),
  ];
  const { toSettle, shared, own } = quoteNotes(drives, words);
  const saying = (start) => [expect.objectContaining({ text: expect.stringMatching(start) })];
  expect(toSettle).toEqual(saying(/^Fan, Pump — A shaft diameter was not given/));
  expect(shared).toEqual(saying(/^All drives — .*idler/));
  expect(own).toEqual([[], saying(/26\sm\/s/), []]);
});
