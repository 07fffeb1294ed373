import { beforeAll, expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { dutySchema, sizeDrive } from "@/lib/engine";
import { compareDrives } from "@/lib/desk/sizing/compare-drives";
import { exampleDuties } from "@/lib/desk/sizing/examples";
import { drivesPerPage, findDrives } from "@/lib/desk/sizing/find-drives";
import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { priceDrive } from "@/lib/desk/catalogue/pricing/price-drive";
import { fanCodes, fanSource } from "@/tests/support/duties";
import { makeAccount, makeCustomer, makeSales } from "@/tests/support/factories";
import { listPrices, netPrice } from "@/tests/support/catalogue";

const { duty, key } = fanSource();
const everyDrive = sizeDrive({ ...duty, limit: 100_000 }).drives;
const codesOf = (drive) => drive.parts.map(({ code }) => code);
// A sound drive that shares no part with the catalogue's choice.
const rival = everyDrive.findLast(
  (drive) =>
    drive.warnings.length === 0 &&
    Math.abs(drive.centreMm - duty.centreMm) < 0.05 * duty.centreMm &&
    !codesOf(drive).some((code) => fanCodes.includes(code)),
);
let sales, account;

beforeAll(async () => {
  sales = await makeSales();
  account = await makeAccount({ discountPct: "12.5" });
  await listPrices([
    { code: "21 H 200 F", unitPrice: "58.10", unitCost: "31.4159" },
    { code: "60 H 200", unitPrice: "120.40" },
    { code: "480 H 200", unitPrice: "37.45" },
    ...codesOf(rival).map((code) => ({ code, unitPrice: "500" })),
  ]);
});

test("staff see list prices, or the chosen account's, and no cost", async () => {
  const list = await findDrives(sales, duty, {});
  expect(JSON.stringify(list.priceOf(list.shown))).not.toContain("31.4159");
  expect(codesOf(list.shown)).toEqual(fanCodes);
  expect(list.priceOf(list.shown).total).toBe("215.95");
  const net = await findDrives(sales, duty, { accountId: account.id });
  expect(net.priceOf(net.shown)).toMatchObject({
    parts: ["50.84", "105.35", "32.77"].map((net) => ({ net })),
    total: "188.96",
    withoutBushes: false,
  });
});

test("a customer gets their own prices, whichever account the address names", async () => {
  const customer = await makeCustomer((await makeAccount()).id);
  const answer = await findDrives(customer, duty, { accountId: account.id });
  expect(answer.priceOf(answer.shown).total).toBe("215.95");
});

test("an account's net prices change the recommendation at once; the catalogue's choice stays listed", async () => {
  const { id: accountId } = await makeAccount();
  expect((await findDrives(sales, duty, { accountId })).shown.key).toBe(key);
  await db.accountPrice.createMany({
    data: codesOf(rival).map((code) => ({ accountId, ...netPrice(code, "1") })),
  });
  const { shown, shortList } = await findDrives(sales, duty, { accountId });
  expect(codesOf(shown)).toEqual(codesOf(rival));
  expect(shortList.find(({ labels }) => labels.includes("catalogue-choice")).drive.key).toBe(key);
});

test("only parts on the price list leaves exactly the drives that are priced", async () => {
  const priced = new Set([...fanCodes, ...codesOf(rival)]);
  const expected = everyDrive.filter((drive) => codesOf(drive).every((code) => priced.has(code)));
  const { table } = await findDrives(sales, duty, { onlyPriced: true, sort: "catalogue" });
  expect(table.items.map((drive) => drive.key)).toEqual(expected.map((drive) => drive.key));
});

test("a missing price is never zero; a bush awaiting its shaft is left out, and said to be", async () => {
  const belt = { code: "480 H 200", quantity: 4, kind: "belt" };
  const drives = [
    { parts: [belt, { code: "2517", quantity: 2, kind: "bush" }] },
    { parts: [belt, { code: "2517-60", quantity: 2, kind: "bush", boreMm: 60 }] },
  ] as never[];
  const { book } = await openCatalogue(null);
  const parts = [{ net: "149.80" }, { net: null }];
  expect(drives.map((drive) => priceDrive(drive, book))).toMatchObject([
    { parts, total: "149.80", withoutBushes: true },
    { parts, total: null, withoutBushes: false },
  ]);
});

test("the table is filtered and paged without changing the answer over it", async () => {
  const any = dutySchema.parse(exampleDuties.any);
  const query = { family: "wedge", sort: "catalogue" } as const;
  const { table, shown } = await findDrives(sales, any, { ...query, page: "2" });
  const wedge = sizeDrive({ ...any, family: "wedge", basis: "optibelt", limit: 2 * drivesPerPage });
  expect(table).toEqual({
    items: wedge.drives.slice(drivesPerPage),
    number: 2,
    hasNext: true,
    total: wedge.total,
  });
  expect(shown.key).toBe((await findDrives(sales, any, {})).shown.key);
});

test("a key that names no drive gives the recommended one, and says so", async () => {
  expect(await findDrives(sales, duty, { key: "nonsense" })).toMatchObject({
    keyLost: true,
    shown: { key },
  });
  expect(await findDrives(sales, duty, { key: rival.key })).toMatchObject({
    keyLost: false,
    shown: rival,
  });
});

test("four drives at most are compared", async () => {
  const keys = everyDrive.slice(0, 5).map((drive) => drive.key);
  const columns = await compareDrives(sales, duty, { keys: ["nonsense", ...keys] });
  expect(columns.map(({ drive }) => drive.key)).toEqual(keys.slice(0, 4));
});
