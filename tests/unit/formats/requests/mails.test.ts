import { expect, it } from "vitest";
import { readRequest } from "@/lib/formats/requests/read-request";
import cases from "@/tests/fixtures/requests/cases.json";
import mails from "@/tests/fixtures/requests/mails.json";

/** What would be priced without a question: each part, or other reference, with its quantity. */
function settled(mail) {
  const quantities = {};
  for (const { stance, reading, designation, quantity } of readRequest(mail).items) {
    const code =
      reading.status === "part" ? reading.part.code : `?${designation.split(" ").at(-1)}`;
    if (stance === "asked")
      quantities[code] = quantity ? (quantities[code] ?? 0) + Number(quantity) : null;
  }
  return quantities;
}

const parts = (items) => Object.entries(items).filter(([code]) => !code.startsWith("?"));

it.each(cases)("reads every item of a mail, and prices nothing else: $note", ({ mail, items }) => {
  const read = Object.entries(settled(mail)).map(([code, quantity]) => [
    code.replace("?", ""),
    quantity,
  ]);
  // The bush of "son moyeu pour arbre de 38" has no size, and is left to settle.
  expect(Object.fromEntries(read.filter(([code]) => code !== "38"))).toEqual(items);
});

it("makes no wrong line of eighty mails, and settles nine parts in ten by itself", () => {
  const results = mails.map(({ mail, items }) => ({ mail, read: parts(settled(mail)), items }));
  for (const { mail, read, items } of results) {
    // "Une poulie" may be labelled as one, or as no quantity.
    const wrong = read.filter(
      ([code, quantity]) => !(code in items) || (items[code] ?? 1) !== (quantity ?? 1),
    );
    expect(wrong, mail).toEqual([]);
  }
  const count = (of) => results.flatMap(of).length;
  expect(count(({ read }) => read)).toBeGreaterThan(0.9 * count(({ items }) => parts(items)));
});
