import { beforeAll, expect, it } from "vitest";
import { takeOverSurvey } from "@/lib/desk/enquiries/keep-machines";
import { quoteSite } from "@/lib/desk/enquiries/quote-site";
import { sitePaper } from "@/lib/desk/enquiries/site-paper";
import { getSiteReport } from "@/lib/desk/enquiries/site-report";
import { exportMachines } from "@/lib/desk/machines/export-machines";
import { getMachine } from "@/lib/desk/machines/get-machine";
import { listMachines } from "@/lib/desk/machines/list-machines";
import { changeDrive } from "@/lib/desk/machines/save-machine";
import { siteSpares } from "@/lib/desk/machines/site-spares";
import { saveSite } from "@/lib/desk/machines/sites";
import { search } from "@/lib/desk/search/search";
import { tableDownload } from "@/lib/formats/files/write-table";
import { translator } from "@/lib/formats/i18n/translator";
import { db } from "@/lib/platform/database/client";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { storedLines, storedQuote } from "@/tests/support/quotes";
import { restoreReleased } from "@/tests/support/released";
import { importSurvey, listed, machinesOf, sites } from "@/tests/support/machines";

const six = [
  "Belley M-01: 4 × SPA 2000",
  "Belley M-02: 4 × SPB 3150",
  "Culoz M-01: 4 × SPA 2000",
  "Culoz M-02: 3 × SPZ 1600",
  "Yenne M-01: 4 × SPA 2000",
  "Yenne M-02: 4 × SPB 3150",
];
let sales;

beforeAll(async () => {
  await makeCompany();
  sales = await makeSales();
});

async function surveyed(content?) {
  const accountId = (await makeAccount()).id;
  return { accountId, id: await importSurvey(sales, accountId, content) };
}

it("makes a machine of each row, on its own site", async () => {
  const { accountId, id } = await surveyed();
  expect(await listed(accountId)).toEqual(six);
  expect((await getSiteReport(sales, id)).enquiry.unread).toEqual([]);
});

it("doubles nothing the second time, keeps the labels, and keeps a replaced drive in the log", async () => {
  const { accountId } = await surveyed();
  const before = await machinesOf(accountId);
  const again = sites.replaceAll("Belley;M-0", "BELLEY;m 0").replace("SPZ 1600", "SPZ 1800");
  await Promise.all([importSurvey(sales, accountId, again), importSurvey(sales, accountId, again)]);
  const after = await machinesOf(accountId);
  expect(await listed(accountId)).toEqual(six.with(3, "Culoz M-02: 3 × SPZ 1800"));
  expect(after.map(({ labelToken }) => labelToken)).toEqual(
    before.map(({ labelToken }) => labelToken),
  );
  expect((await getMachine(sales, after[0].id)).log).toHaveLength(1);
  expect((await getMachine(sales, after[3].id)).log).toMatchObject([
    { kind: "fitted" },
    { kind: "removed", detail: expect.stringContaining("SPZ 1600") },
    { kind: "fitted" },
  ]);
});

it("takes a list that knows only the belts", async () => {
  const { accountId, id } = await surveyed(
    "Tag,Name,Belt,Number of belts\nC-1,Compressor,spa2000,3\nC-2,Saw,480H200,\nC-3,Mixer,SPB 2500,",
  );
  expect(await listed(accountId)).toEqual([" C-1: 3 × SPA 2000", " C-2: 1 × 480 H 200", " C-3: "]);
  expect((await getSiteReport(sales, id)).drives.map(({ standing }) => standing)).toEqual([
    "unrated",
    "unrated",
    "faulty",
  ]);
});

it("numbers the namesakes of a file with no sites, and moves them once their sites are known", async () => {
  const { accountId } = await surveyed(sites.replace(/^\w+;/gm, ""));
  expect((await machinesOf(accountId)).map(({ tag }) => tag).sort()).toEqual([
    "M-01",
    "M-01 (2)",
    "M-01 (3)",
    "M-02",
    "M-02 (2)",
    "M-02 (3)",
  ]);
  await importSurvey(sales, accountId);
  expect(await listed(accountId)).toEqual(six);
  expect(await db.site.count({ where: { accountId } })).toBe(3);
});

it("knows namesakes by their drives, in any order, and takes no other machine's tag", async () => {
  const list = (...rows) => ["Tag;Belts", ...rows].join("\n");
  const { accountId } = await surveyed(
    list("Fan 2;1 x B 52", "Fan;3 x SPA 2000", "Fan;2 x SPB 2500", ";4 x SPZ 1000"),
  );
  const four = [
    " Fan 2: 1 × B 52",
    " Fan: 3 × SPA 2000",
    " Fan (3): 2 × SPB 2500",
    " 4 x SPZ 1000: 4 × SPZ 1000",
  ].sort();
  expect((await listed(accountId)).sort()).toEqual(four);
  await importSurvey(sales, accountId, list(";4 x SPZ 1000", "Fan;2 x SPB 2500"));
  await importSurvey(sales, accountId, list("Fan;2 x SPB 2500", "Fan;3 x SPA 2000"));
  expect((await listed(accountId)).sort()).toEqual(four);
});

it("says what is wrong with a row of belts that has no number, or two sets", async () => {
  const { id } = await surveyed("Repère;Courroies\nA;SPA 2000\nB;2 x SPZ 1000 + 3 x SPA 1250");
  const rows = await db.enquiryRow.findMany({ where: { enquiryId: id } });
  const refused = {
    content: { problems: [{ field: "beltCode", problem: { key: "machines.beltsInvalid" } }] },
  };
  expect(rows).toMatchObject([refused, refused]);
});

it("undoes no fitted drive with an old survey, nor with a row at fault", async () => {
  const { accountId } = await surveyed();
  const [{ id, drives }] = await machinesOf(accountId);
  await changeDrive(sales, id, { offId: drives[0].id, on: { beltCode: "XPA 2000", beltCount: 3 } });
  const again = await importSurvey(sales, accountId, sites.replace("SPZ 1600", "SPA 1600"));
  expect(await listed(accountId)).toEqual(six.with(0, "Belley M-01: 3 × XPA 2000"));
  expect((await getSiteReport(sales, again)).enquiry.unread).toEqual([
    { key: "machines.survey.outdated", values: { tags: "M-01" } },
  ]);
});

it("reads its own export again without doubling a machine, and not into another account", async () => {
  const { id: accountId } = await makeAccount({ name: "Sample quarry" });
  await importSurvey(sales, accountId);
  const [{ id }] = await machinesOf(accountId);
  await changeDrive(sales, id, { on: { beltCode: "B 52", beltCount: 2 } });
  const table = await exportMachines(sales, { account: accountId }, translator("en"));
  const file = await new Response(tableDownload(table, "csv", "en", "m").body).text();
  await importSurvey(sales, accountId, file.replace("B 52", "B 54"));
  expect(await listed(accountId)).toEqual(six.with(0, "Belley M-01: 4 × SPA 2000, 2 × B 54"));
  await expect(surveyed(file)).rejects.toMatchObject({ values: { row: 2, name: "Sample quarry" } });
});

it.each([
  ["xlsx", "en"],
  ["excel-csv", "fr"],
])("exports as %s in %s a file that reads back as the same machines", async (format, locale) => {
  const { accountId } = await surveyed();
  const [first] = await machinesOf(accountId);
  await changeDrive(sales, first.id, { on: { name: "Extract", beltCode: "B 52", beltCount: 2 } });
  const { body } = tableDownload(
    await exportMachines(sales, { account: accountId }, translator(locale)),
    format,
    locale,
    "m",
  );
  const copy = await surveyed(await new Response(body).arrayBuffer());
  const figures = async (id) =>
    (await machinesOf(id)).map(({ name, drives }) => [
      name,
      drives.map((one) => [one.name, one.calculation?.drive.installation]),
    ]);
  expect(await listed(copy.accountId)).toEqual(await listed(accountId));
  expect(await figures(copy.accountId)).toEqual(await figures(accountId));
});

it("finds machines by tag or belt, within a customer's own account", async () => {
  const { accountId } = await surveyed();
  const customer = await makeCustomer(accountId);
  const tags = async (q) =>
    (
      await listMachines(customer, { q, account: (await makeAccount()).id }, "2026-01-01")
    ).items.map(({ siteName, tag }) => `${siteName} ${tag}`);
  expect(await tags("spb 3150")).toEqual(["Belley M-02", "Yenne M-02"]);
  expect(await tags("culoz m01")).toEqual(["Culoz M-01"]);
  for (const [text, count] of [
    ["M-02", 3],
    ["courroie SPZ1600", 1],
    ["SPZ 160", 1],
    ["SPC 4000", 0],
  ]) {
    expect((await search(customer, text, "2026-01-01")).machines, text).toHaveLength(count);
  }
});

it("quotes the rows that are ticked, under their sites, with those sites' spares", async () => {
  const { accountId, id } = await surveyed();
  const lines = async (quoteId) =>
    (await storedLines(quoteId)).map(({ kind, part, description, quantity }) =>
      kind === "heading" ? description : `${quantity} × ${part}`,
    );
  expect(
    await lines(await quoteSite(sales, id, { title: "Two", rows: [6, 2], spares: false })),
  ).toEqual(["Belley", "4 × SPA 2000", "Culoz", "3 × SPZ 1600"]);

  const { site } = (await machinesOf(accountId))[2];
  await saveSite(sales, site.id, {
    address: { street: "1 quai", postcode: "", city: "Culoz", country: "" },
  });
  const second = await quoteSite(sales, id, { title: "One", rows: [6] });
  expect(await lines(second)).toEqual(["Culoz", "3 × SPZ 1600", "4 × SPA 2000", "3 × SPZ 1600"]);
  expect((await storedQuote(second)).deliveryAddressId).toBe(
    (await db.site.findUnique({ where: { id: site.id } })).addressId,
  );
  expect(await siteSpares(site)).toMatchObject([
    { part: "SPA 2000", quantity: 4 },
    { part: "SPZ 1600", quantity: 3 },
  ]);
  await expect(quoteSite(sales, id, { title: "None", rows: [], spares: false })).rejects.toThrow(
    "machines.survey.noneTicked",
  );
});

it("titles the report after the customer and the sites, and ends with what it assumes", async () => {
  const { reference, blocks } = await sitePaper(
    await getSiteReport(sales, (await surveyed()).id),
    "en",
  );
  expect(reference).toBe("Test customer · Belley, Culoz, Yenne");
  expect(blocks.flatMap(({ kind, text }) => (kind === "heading" ? text : []))).toEqual([
    "Drives",
    "Spare belts",
    "What the estimate rests on",
  ]);
});

it("takes over a survey of release 1.1.0, once", async () => {
  const { manager } = await restoreReleased(2);
  const { id, accountId } = await db.enquiry.findFirstOrThrow({ where: { survey: true } });
  expect(await listed(accountId)).toEqual([]);
  await takeOverSurvey(manager, id, "Old works");
  await takeOverSurvey(manager, id, "Old works");
  expect(await listed(accountId)).toHaveLength(
    await db.enquiryRow.count({ where: { enquiryId: id } }),
  );
  expect(await listed(accountId)).toContain("Old works V-101: 4 × SPA 2000");
});
