import { beforeAll, expect, it } from "vitest";
import { listPrices } from "@/tests/support/catalogue";
import { choicesFor, press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";
import { makeDraft, storedLines } from "@/tests/support/quotes";

let sales, account;
const named = (prefix, count) => Array.from({ length: count }, (_, n) => `${prefix}-${101 + n}`);
const codes = (choices) => choices.map(({ code }) => code);

beforeAll(async () => {
  await makeCompany();
  [sales, account] = [await makeSales(), await makeAccount()];
  // The later the dearer, and so the less preferred.
  const belts = (prefix, count, description) =>
    named(prefix, count).map((code, n) => ({ code, description, unitPrice: `${10 + n}` }));
  await listPrices([
    ...belts("NINE", 9, "Courroie SPA 2000"),
    ...belts("MANY", 62, "Courroie SPB 3000"),
    ...[20, 22, 24, 25, 28, 30, 32].map((mm) => ({ code: `2012-${mm}`, unitPrice: "9" })),
  ]);
});

async function offered(code) {
  const id = await makeDraft(sales, account.id, [{ code }]);
  const [line] = await storedLines(id);
  return { id, line, choices: () => choicesFor(sales, id, line.id) };
}

it("lists the articles of a line's part, the preferred first, and marks its own", async () => {
  const { id, line, choices } = await offered("NINE-101");
  expect(codes(await choices())).toEqual(named("NINE", 9));
  await press(sales, id, `swap:${line.id}:${(await choices())[8].id}`);
  expect((await choices()).map(({ current }) => current).indexOf(true)).toBe(8);
});

it("lists sixty at most beside the line's own", async () => {
  expect(codes(await (await offered("MANY-162")).choices())).toEqual([
    ...named("MANY", 60),
    "MANY-162",
  ]);
});

it("lists every bore of a bush whose bore is still to be stated", async () => {
  expect(await (await offered("2012")).choices()).toHaveLength(7);
});
