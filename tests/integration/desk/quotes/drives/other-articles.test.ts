import { beforeAll, expect, it } from "vitest";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { swapArticle } from "@/lib/desk/quotes/drives/swap-article";
import { listPrices } from "@/tests/support/catalogue";
import { open } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";
import { makeDraft } from "@/tests/support/quotes";

let sales, account;
const named = (prefix, count) => Array.from({ length: count }, (_, n) => `${prefix}-${101 + n}`);
const codes = ({ choices }) => choices.map(({ code }) => code);
const lineOf = async (id, options?) => (await getDraft(sales, id, options)).lines[0];

beforeAll(async () => {
  await makeCompany();
  [sales, account] = [await makeSales(), await makeAccount()];
  // The later the dearer, and so the less preferred.
  const belts = (prefix, count, description) =>
    named(prefix, count).map((code, n) => ({ code, description, unitPrice: `${10 + n}` }));
  await listPrices([
    ...belts("FEW", 5, "Courroie SPZ 1000"),
    ...belts("NINE", 9, "Courroie SPA 2000"),
    ...belts("MANY", 62, "Courroie SPB 3000"),
    ...[20, 22, 24, 25, 28, 30, 32].map((mm) => ({ code: `2012-${mm}`, unitPrice: "9" })),
  ]);
});

it("lists five articles of a line's part, and the others when they are asked for", async () => {
  const id = await makeDraft(sales, account.id, [{ code: "NINE-101" }]);
  const line = await lineOf(id);
  expect(codes(line)).toEqual(named("NINE", 5));
  expect(line).toMatchObject({ moreChoices: 4, unfolded: false });

  const { redirect } = await (await open(sales, id)).press("articles:0", { title: "Typed" });
  expect(redirect).toBe(`/quotes/${id}?pane=articles#articles-${line.id}`);
  const { quote, lines } = await getDraft(sales, id, { allArticles: true });
  expect(quote.title).toBe("Typed");
  expect(codes(lines[0])).toEqual(named("NINE", 9));
  expect(lines[0]).toMatchObject({ moreChoices: 0, unfolded: true });

  await changeDraft(sales, { id }, [swapArticle(line.id, lines[0].choices[8].id)]);
  const swapped = await lineOf(id);
  expect(codes(swapped)).toEqual([...named("NINE", 5), "NINE-109"]);
  expect(swapped.choices.map(({ current }) => current).indexOf(true)).toBe(5);
  expect(swapped.moreChoices).toBe(3);
});

it("leaves a short list folded, and lists sixty at most beside the line's own", async () => {
  const id = await makeDraft(sales, account.id, [{ code: "FEW-101" }, { code: "MANY-162" }]);
  const [few, many] = (await getDraft(sales, id, { allArticles: true })).lines;
  expect(few).toMatchObject({ moreChoices: 0, unfolded: false });
  expect(codes(many)).toEqual([...named("MANY", 60), "MANY-162"]);
});

it("lists every bore of a bush whose bore is still to be stated", async () => {
  const line = await lineOf(await makeDraft(sales, account.id, [{ code: "2012" }]));
  expect(line.choices).toHaveLength(7);
  expect(line).toMatchObject({ part: "2012", moreChoices: 0, unfolded: false });
});
