// One month of trade, whose figures are worked out in the comments.
import { beforeAll, describe, expect, it } from "vitest";
import { computeFigures } from "@/lib/desk/home/figures";
import { addClosing } from "@/lib/desk/quotes/editing/add-lines";
import { offerAs } from "@/lib/desk/quotes/editing/edit-lines";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { deleteDraft } from "@/lib/desk/quotes/lifecycle/delete-draft";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { listQuotes, readDays } from "@/lib/desk/quotes/queries/list-quotes";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { getReport } from "@/lib/desk/reports/get-report";
import { readScope } from "@/lib/desk/reports/period";
import { reportFile } from "@/lib/desk/reports/report-file";
import { quotesHref, readSelection, selectionSql } from "@/lib/desk/reports/selection";
import { stoppedPeriods } from "@/lib/desk/reports/stopped";
import { marginPct, winRatePct } from "@/lib/desk/reports/tallies";
import { writeTable } from "@/lib/formats/files/write-table";
import { translator } from "@/lib/formats/i18n/translator";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import { makeAccount, makeCompany, makeCustomer, makeManager } from "@/tests/support/factories";
import { asSeen, makeDraft, storedLines } from "@/tests/support/quotes";

const now = new Date("2031-04-10T10:00Z");
const at = (day: string) => new Date(day.includes("T") ? day : `${day}T10:00Z`);
const march = { from: "2031-03-01", to: "2031-03-31" };
const amount = (count: number, net: string) => ({ count, net });
const none = amount(0, "0.00");

let ann, bob, mill, quarry;
const names = new Map<string, string>();

const belts = (quantity: number) => ({ code: "SPB 2500", quantity });
const gauges = (quantity: number) => ({ code: "GAUGE", quantity });
const rails = (quantity: number) => ({ code: "RAIL", quantity });

async function send(name: string, by, account, day: string, lines, change?) {
  const id = await makeDraft(by, account.id, lines);
  await changeDraft(by, { id }, change?.(await storedLines(id)) ?? []);
  const createdAt = new Date(at(day).getTime() - 6 * 3_600_000);
  await db.quote.update({ where: { id }, data: { createdAt } });
  await issueQuote(by, { id }, at(day));
  names.set(id, name);
  return id;
}

async function decline(id: string, day: string, lostReason) {
  await declineQuote(ann, id, "No", at(day), lostReason ?? undefined);
}

const report = async (view, period = march, limit = 25) =>
  getReport(ann, await readScope(period, now), view, limit);

const byKey = ({ rows }) => Object.fromEntries(rows.map((row) => [row.key, row]));

/** The quotes that an address lists, read as the page reads it. */
async function listed(address: string): Promise<string[]> {
  const query = Object.fromEntries(new URL(address, "http://localhost").searchParams);
  const counted = selectionSql(await readSelection(ann, query, now));
  const filters = { counted, accountId: query.account, salespersonId: query.salesperson };
  return (await listQuotes(ann, filters, now)).items.map(({ id }) => names.get(id)).sort();
}

beforeAll(async () => {
  await makeCompany({ timeZone: "Europe/Paris", validityDays: 30 });
  [ann, bob] = [await makeManager({ name: "Ann" }), await makeManager({ name: "Bob" })];
  [mill, quarry] = [await makeAccount({ name: "=Mill" }), await makeAccount({ name: "Carrière" })];
  await listPrices(
    [
      { code: "SPB 2500", brand: "Alpha", unitPrice: "20", unitCost: "12" },
      { code: "GAUGE", brand: "Beta", family: "Tools", unitPrice: "100", unitCost: "70" },
      { code: "RAIL", brand: "BETA", family: "TOOLS", unitPrice: "50" },
    ].map((row) => ({ ...row, minQuantity: 1 })),
  );

  // 100 + 100 + 100 + a fee of 5, less 10. The rebate falls 3.33, 3.34 and 3.33 on the three lines.
  // Margin: 200 − 6.67 − 60 − 70 = 63.33; the rails and the fee have no cost.
  const lines = [belts(5), gauges(1), rails(2)];
  const closing = () => [addClosing("fee", "5"), addClosing("rebate", "10")];
  await acceptQuote(
    ann,
    await send("rebate", ann, mill, "2031-03-03", lines, closing),
    { reference: "" },
    at("2031-03-05"),
  );

  // Sent for 40, and ordered with its option for 140. Margin: 16 + 30.
  const option = await send(
    "option",
    bob,
    quarry,
    "2031-03-04",
    [belts(2), gauges(1)],
    (stored) => [offerAs(stored[1].id, "option")],
  );
  await acceptQuote(bob, option, { reference: "", choices: [0] }, at("2031-03-08"));

  // Sent for 200 + 100, and ordered as 3 belts alone: 60. Margin: 24.
  const part = await send("part", bob, mill, "2031-03-10", [belts(10), gauges(1)]);
  await acceptQuote(bob, part, { reference: "", counts: { 0: 3, 1: 0 } }, at("2031-03-20"));

  // Ordered directly at 00:30 in Paris on 1 March: 20. Margin: 8.
  const midnight = "2031-02-28T23:30Z";
  await acceptQuote(
    ann,
    await send("direct", ann, mill, midnight, [belts(1)]),
    { reference: "" },
    at(midnight),
  );

  await decline(await send("dear", ann, quarry, "2031-02-25", [gauges(2)]), "2031-03-02", "price");
  await decline(await send("unsaid", bob, quarry, "2031-03-11", [rails(1)]), "2031-03-12", null);
  await send("expired", ann, mill, "2031-02-10", [belts(4)]);
  await send("open", ann, quarry, "2031-03-30", [belts(6)]);
  await send("april", ann, mill, "2031-03-31T22:30Z", [belts(7)]);

  const first = await send("first revision", ann, mill, "2031-03-14", [gauges(3)]);
  const second = await reviseQuote(ann, await asSeen(first), at("2031-03-15"));
  await issueQuote(ann, { id: second }, at("2031-03-16"));
  await reviseQuote(ann, await asSeen(second), at("2031-03-17"));
  names.set(second, "revised");

  const cancelled = await send("cancelled", bob, mill, "2031-03-18", [belts(8)]);
  await acceptQuote(bob, cancelled, { reference: "" }, at("2031-03-19"));
  await withdrawQuote(bob, await asSeen(cancelled), "", at("2031-03-21"));
  await makeDraft(ann, mill.id);
});

describe("a month's report", () => {
  it("totals what was quoted, won and lost", async () => {
    const { total } = await report("salesperson");
    expect(total).toEqual({
      // 295 + 40 + 300 + 20 + 50 + 120 + 300 + 160
      quoted: amount(8, "1285.00"),
      won: amount(4, "515.00"),
      lost: amount(3, "330.00"),
      margin: "141.33",
      costed: "413.33",
      uncosted: 2,
      // Of 1, 2, 4, 5 and 10 days. The direct order is left out.
      daysToAnswer: 4,
      daysToSend: 0.25,
    });
    expect(marginPct(total)).toBe("34.2");
    expect(winRatePct(total)).toBeCloseTo(57.14, 2);
  });

  it("agrees with Home", async () => {
    const { months } = await computeFigures("Europe/Paris", "2031-04-10");
    const { won, lost } = (await report("reasons")).total;
    expect(months).toContainEqual({ month: "2031-03", won, lost });
  });

  it("breaks them down by salesperson and by customer", async () => {
    expect((await report("salesperson")).rows).toMatchObject([
      {
        name: "Ann",
        quoted: amount(4, "735.00"),
        won: amount(2, "315.00"),
        lost: amount(2, "280.00"),
        margin: "71.33",
        daysToAnswer: 3.5,
      },
      {
        name: "Bob",
        quoted: amount(4, "550.00"),
        won: amount(2, "200.00"),
        lost: amount(1, "50.00"),
        margin: "70.00",
        daysToAnswer: 4,
      },
    ]);
    expect((await report("customer")).rows).toMatchObject([
      { name: "=Mill", quoted: amount(5, "1075.00"), won: amount(3, "375.00"), margin: "95.33" },
      { name: "Carrière", quoted: amount(3, "210.00"), won: amount(1, "140.00"), margin: "46.00" },
    ]);
  });

  it.each([
    ["brand", "name:Alpha", "name:BETA"],
    ["family", "kind:belt", "name:TOOLS"],
  ])("breaks them down by %s, to the cent", async (view, beltKey, toolKey) => {
    expect((await report(view)).rows).toMatchObject([
      {
        key: toolKey,
        quoted: amount(4, "643.33"),
        won: amount(2, "293.33"),
        lost: amount(2, "250.00"),
        margin: "56.66",
        uncosted: 1,
      },
      {
        key: beltKey,
        quoted: amount(6, "636.67"),
        won: amount(4, "216.67"),
        lost: amount(1, "80.00"),
        margin: "84.67",
        uncosted: 0,
      },
      { key: "none", quoted: amount(1, "5.00"), won: amount(1, "5.00"), lost: none, margin: null },
    ]);
  });

  it("gives the reasons for losing", async () => {
    expect((await report("reasons")).rows).toEqual([
      { reason: "price", ...amount(1, "200.00") },
      { reason: "expired", ...amount(1, "80.00") },
      { reason: "other", ...amount(1, "50.00") },
    ]);
  });

  it("keeps the whole total when a table is cut", async () => {
    const { rows, cut, total } = await report("customer", march, 1);
    expect([rows.length, cut, total.won.net]).toEqual([1, true, "515.00"]);
    expect((await report("customer", march, 2)).cut).toBe(false);
  });

  it("has no rows for a period without quotes", async () => {
    expect(await report("brand", { from: "2020-01-01", to: "2020-12-31" })).toMatchObject({
      rows: [],
      total: { quoted: none, won: none, lost: none, margin: null, daysToAnswer: null },
    });
  });

  it("downloads for a French Excel, with names as text", async () => {
    const table = reportFile(await report("customer"), translator("fr"));
    const chunks = [];
    for await (const chunk of writeTable(table, "excel-csv", "fr")) chunks.push(chunk);
    const [header, first] = Buffer.concat(chunks).toString().split("\r\n");
    expect(header).toMatch(/^\ufeffClient;Devis envoyés;Proposé HT;/);
    expect(first).toBe("'=Mill;5;1075,00;3;375,00;1;80,00;75;95,33;34,9;2;6;0,25");
  });
});

describe("a figure's link", () => {
  const won = ["direct", "option", "part", "rebate"];
  const lost = ["dear", "expired", "unsaid"];

  it.each([
    ["quoted", {}, [...won, "cancelled", "open", "revised", "unsaid"]],
    ["won", {}, won],
    ["lost", {}, lost],
    ["closed", {}, [...won, ...lost]],
    ["answered", {}, ["dear", "option", "part", "rebate", "unsaid"]],
    ["lost", { reason: "price" }, ["dear"]],
    ["lost", { reason: "other" }, ["unsaid"]],
    ["lost", { reason: "expired" }, ["expired"]],
    ["quoted", { brand: "name:Beta" }, ["part", "rebate", "revised", "unsaid"]],
    ["won", { brand: "name:Beta" }, ["option", "rebate"]],
    ["won", { family: "none" }, ["rebate"]],
  ])("lists the quotes %s %j", async (figure, row, expected) => {
    expect(await listed(quotesHref(march, figure, row))).toEqual(expected.toSorted());
  });

  it.each([
    ["salesperson", "salesperson"],
    ["customer", "account"],
    ["brand", "brand"],
    ["family", "family"],
  ])("lists as many as each cell by %s counts", async (view, parameter) => {
    const { rows } = await report(view);
    expect(rows.length).toBeGreaterThan(1);
    for (const { key, quoted, won, lost } of rows) {
      const closed = { count: won.count + lost.count };
      for (const [figure, { count }] of Object.entries({ quoted, won, lost, closed })) {
        const address = quotesHref(march, figure, { [parameter]: key });
        expect(await listed(address), address).toHaveLength(count);
      }
    }
  });
});

describe("a period", () => {
  it("narrows a customer's list to their own quotes of those days, the last sent first", async () => {
    const sent = { from: "2031-03-01", to: "2031-03-10" };
    const { items } = await listQuotes(await makeCustomer(mill.id), { sent }, now);
    expect(items.map(({ id }) => names.get(id))).toEqual(["part", "rebate", "direct"]);
    expect(new Date(items[0].sentAt)).toEqual(at("2031-03-10"));
  });

  it("is read from an address, whatever was typed there", async () => {
    expect(readDays({ from: "2031-02-30", to: "soon" })).toEqual({});
    expect(readDays({ from: march.to, to: march.from })).toEqual(march);
    expect(await readScope({}, now)).toMatchObject({ from: "2031-03-12", to: "2031-04-10" });
    expect(await readScope({ from: "2031-01-01" }, now)).toMatchObject({ to: "2031-04-10" });
    expect(await readScope({ to: "2031-01-30" }, now)).toMatchObject({ from: "2031-01-01" });
  });
});

it("follows an order through a handover, a revision and a change of family", async () => {
  const january = { from: "2031-01-01", to: "2031-01-31" };
  const id = await send("changing", ann, mill, "2031-01-05", [rails(2)]);
  await acceptQuote(ann, id, { reference: "" }, at("2031-01-06"));
  await db.quote.update({ where: { id }, data: { ownerId: bob.id } });
  expect((await report("salesperson", january)).rows).toMatchObject([
    { name: "Bob", won: amount(1, "100.00") },
  ]);

  const draft = await reviseQuote(ann, await asSeen(id));
  expect((await report("brand", january)).total).toMatchObject({
    quoted: amount(1, "100.00"),
    won: none,
  });
  await deleteDraft(ann, await asSeen(draft));
  await db.article.updateMany({ where: { code: "RAIL" }, data: { family: "Bases" } });
  expect(byKey(await report("family", january))).toMatchObject({
    "name:Bases": { won: amount(1, "100.00") },
  });
  await db.article.updateMany({ where: { code: "RAIL" }, data: { family: "TOOLS" } });
});

it("names who ordered twice in a year, and then not for 180 days", async () => {
  // For a period that ends on 2029-12-31, the year runs from 2028-07-05 to 2029-07-04.
  const period = { from: "2029-12-01", to: "2029-12-31" };
  const orders = {
    Stopped: ["2028-07-04", "2028-07-05", "2029-07-04"],
    Once: ["2028-07-04", "2029-01-10"],
    Still: ["2029-01-10", "2029-02-10", "2029-07-05"],
  };
  for (const [name, days] of Object.entries(orders)) {
    const account = await makeAccount({ name, salespersonId: bob.id });
    for (const day of days) {
      await acceptQuote(
        ann,
        await send(day, ann, account, day, [belts(1)]),
        { reference: "" },
        at(day),
      );
    }
  }
  const { rows } = await report("stopped", period);
  expect(rows).toMatchObject([
    { name: "Stopped", salesperson: "Bob", lastOrderOn: "2029-07-04", ...amount(2, "40.00") },
  ]);
  const { buying } = stoppedPeriods(await readScope(period, now));
  const address = quotesHref(buying, "won", { account: rows[0].id });
  expect(await listed(address)).toEqual(["2028-07-05", "2029-07-04"]);
});
