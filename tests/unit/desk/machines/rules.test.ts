import { describe, expect, it } from "vitest";
import { outlookOf } from "@/lib/desk/machine-log/due";
import { keyOf } from "@/lib/desk/machines/find-machine";
import { readBelts } from "@/lib/desk/machines/read-belts";

const outlook = (upkeep) => outlookOf({ changes: [], orders: [], intervalMonths: null, ...upkeep });

describe("when belts are due", () => {
  it.each([
    ["nothing is known", {}],
    [
      "there is one change and no interval",
      { changes: ["2025-03-01", "2025-03-01"], orders: ["2025-02-20"] },
    ],
    ["there is an interval and no date", { intervalMonths: 12 }],
  ])("is not guessed when %s", (_, upkeep) => {
    expect(outlook(upkeep)).toEqual({ dueOn: null, basis: null, hungryUntil: null });
  });

  it("follows the customer's interval before the history", () => {
    expect(outlook({ changes: ["2024-12-01", "2025-03-01"], intervalMonths: 12 })).toMatchObject({
      dueOn: "2026-03-01",
      basis: "interval",
    });
  });

  it("else takes the middle gap between changes, from the last change or order", () => {
    // Gaps of 365, 400 and 30 days.
    const changes = ["2022-01-01", "2023-01-01", "2024-02-05", "2024-03-06"];
    expect(outlook({ changes })).toMatchObject({ dueOn: "2025-03-06", basis: "changes" });
    expect(outlook({ changes, orders: ["2025-03-01"] }).dueOn).toBe("2026-03-01");
  });

  it("else that between orders", () => {
    expect(outlook({ orders: ["2025-01-11", "2025-01-01"] })).toMatchObject({
      dueOn: "2025-01-21",
      basis: "orders",
    });
  });
});

it.each([
  [["2025-01-01", "2025-05-01", "2025-09-01"], null, "2026-01-01"],
  [["2025-01-01", "2025-05-01", "2025-09-01"], 12, "2026-01-01"],
  [["2025-01-01", "2025-05-01", "2025-09-01"], 4, null],
  [["2024-08-01", "2025-05-01", "2025-09-01"], null, null],
])(
  "changes on %j, with an interval of %s months, eat belts until %s",
  (changes, intervalMonths, until) => {
    expect(outlook({ changes, intervalMonths }).hungryUntil).toBe(until);
  },
);

it("knows a tag in any spelling, and keeps apart those whose figures differ", () => {
  expect(new Set(["M-01", "m 01", "M01", " M_01 "].map(keyOf)).size).toBe(1);
  expect(new Set(["P1.10", "P11.0", "P110", "Привод", "Насос", "#", "*"].map(keyOf)).size).toBe(7);
});

it.each([
  ["3 × SPA 2000", 3, "SPA 2000"],
  ["spa2000 x3", 3, "SPA 2000"],
  ["480 H 200", 1, "480 H 200"],
  ["2 x 4L450", 2, "4L450"],
])("reads %s", (text, beltCount, beltCode) => {
  expect(readBelts(text)).toEqual({ beltCount, beltCode });
});

it.each(["SPA 2000", "2 x 180 SPB 4", "some belts", "500 x SPA 2000"])(
  "does not take %s for a set of belts",
  (text) => {
    expect(readBelts(text)).toBeUndefined();
  },
);
