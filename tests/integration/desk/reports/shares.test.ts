// The shares that PostgreSQL stores, against the quote page's own total and margin.
import fc from "fast-check";
import { expect, it } from "vitest";
import { addClosing } from "@/lib/desk/quotes/editing/add-lines";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { offerAs } from "@/lib/desk/quotes/editing/edit-lines";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { withNet } from "@/lib/desk/quotes/lines/lines";
import { marginOf } from "@/lib/desk/quotes/lines/margin";
import { sum } from "@/lib/formats/money/totals";
import { db } from "@/lib/platform/database/client";
import { makeAccount, makeCompany, makeManager } from "@/tests/support/factories";
import { makeArticle, makeDraft, storedLines } from "@/tests/support/quotes";
import { restoreReleased } from "@/tests/support/released";

/** Returns how many quotes were checked. */
async function checkSentQuotes(): Promise<number> {
  const quotes = await db.quote.findMany({
    where: { sentAt: { not: null } },
    include: { frozen: true },
  });
  for (const { id, netTotal, frozen } of quotes) {
    const margin = marginOf((await storedLines(id)).filter(({ counted }) => counted).map(withNet));
    for (const grouping of ["quote", "brand", "family"] as const) {
      const shares = await db.quoteShare.findMany({ where: { quoteId: id, grouping } });
      const total = (name: string) => sum(shares.flatMap((share) => share[name]?.toFixed() ?? []));
      expect([total("quoted"), total("net"), total("margin")]).toEqual([
        frozen.document["totals"].net,
        netTotal.toFixed(2),
        margin?.amount ?? "0.00",
      ]);
    }
  }
  return quotes.length;
}

it("add up to each quote's totals and margin, with rebates, fees and alternatives", async () => {
  await makeCompany();
  const [manager, account] = [await makeManager(), await makeAccount()];
  const price = fc.integer({ min: 100_000, max: 999_999 }).map((units) => (units / 1e4).toFixed(4));
  const article = fc.record({
    unitPrice: price,
    unitCost: fc.option(price, { freq: 4 }),
    brand: fc.constantFrom("", "Alpha", "Beta"),
    family: fc.constantFrom("", "A", "B"),
    fee: fc.constantFrom(false, false, false, true),
    quantity: fc.integer({ min: 1, max: 9 }),
  });
  const quotes = fc.sample(fc.array(article, { minLength: 3, maxLength: 6 }), {
    numRuns: 15,
    seed: 7,
  });
  for (const articles of quotes) {
    const lines = [{ description: "Fitting", unitPrice: "10.01" }];
    for (const { unitPrice, quantity, fee, ...facts } of articles) {
      const code = await makeArticle(unitPrice, facts);
      await db.article.updateMany({ where: { code }, data: { fee } });
      lines.push({ code, quantity });
    }
    const id = await makeDraft(manager, account.id, lines);
    const alternatives = (await storedLines(id)).slice(1, 3).map((line) => offerAs(line.id, "1"));
    await changeDraft(manager, { id }, [...alternatives, addClosing("rebate", "7.77")]);
    await issueQuote(manager, { id });
    await acceptQuote(manager, id, { reference: "", choices: [1] });
  }
  expect(await checkSentQuotes()).toBe(15);
});

it.each([1, 2])("are there for the quotes of a backup in format %i", async (format) => {
  await restoreReleased(format);
  expect(await checkSentQuotes()).toBeGreaterThan(0);
  const families = await db.quoteShare.count({
    where: { grouping: "family", key: { not: "none" } },
  });
  expect(families).toBeGreaterThan(0);
});
