import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { renameDesign, setArchived } from "@/lib/desk/designs/change-design";
import { addComment } from "@/lib/desk/designs/comments";
import { copyDesign } from "@/lib/desk/designs/copy-design";
import { getDesignActivity } from "@/lib/desk/designs/design-activity";
import { getDesign } from "@/lib/desk/designs/get-design";
import { listDesigns } from "@/lib/desk/designs/list-designs";
import { dismissRequest, requestQuote } from "@/lib/desk/designs/quote-requests";
import { reviseDesign } from "@/lib/desk/designs/revise-design";
import { keepDesign } from "@/lib/desk/sizing-to-quote/keep-design";
import { saveDesign } from "@/lib/desk/designs/save-design";
import { checkSchema, dutySchema, sizeDrive, variableSpeedModels } from "@/lib/engine";
import { NotFoundError } from "@/lib/formats/errors";
import { saveRatings } from "@/lib/desk/catalogue/editing/save-ratings";
import { exampleDuties, wedgeService } from "@/lib/desk/sizing/examples";
import { fanCodes, fanSource } from "@/tests/support/duties";
import {
  makeAccount,
  makeCompany,
  makeCustomer,
  makeManager,
  makeSales,
} from "@/tests/support/factories";

let sales, account, customer, stranger;

beforeAll(async () => {
  await makeCompany();
  sales = await makeSales();
  account = await makeAccount();
  customer = await makeCustomer(account.id);
  stranger = await makeCustomer((await makeAccount()).id);
});

const idOf = (path) => path.split("/").at(-1);
const fan = (changes = {}) => ({
  accountId: account.id,
  name: "Fan",
  source: fanSource(),
  ...changes,
});
const refusal = (key) => ({ name: "UserError", key });

describe("saving", () => {
  test("keeps the worked example's duty, drive and calculation", async () => {
    const { snapshot, revision } = await getDesign(customer, await saveDesign(sales, fan()));
    expect(revision).toBe(1);
    expect(snapshot.duty).toMatchObject(exampleDuties.timing);
    expect(snapshot.drive.parts.map(({ code }) => code)).toEqual(fanCodes);
    expect(snapshot.drive.centreMm).toBeCloseTo(343.3, 1);
    expect(snapshot.steps.find(({ code }) => code === "design-power").result).toBeCloseTo(16.94);
  });

  test("refuses a drive that is too weak for the duty sent with it", async () => {
    const { duty, key } = fanSource();
    const source = { duty: { ...duty, motorKw: 30, absorbedKw: 25 }, key };
    await expect(saveDesign(sales, fan({ source }))).rejects.toMatchObject(
      refusal("designs.errors.noSuchDrive"),
    );
  });

  test("takes a checked drive only when it carries its load", async () => {
    const sizes = { profile: "SPA", driverPulley: 180, drivenPulley: 250, beltLengthMm: 2800 };
    const checked = (belts) =>
      fan({
        source: {
          existing: checkSchema.parse({ ...wedgeService, ...sizes, belts, basis: "veco" }),
        },
      });
    const { snapshot } = await getDesign(sales, await saveDesign(sales, checked(4)));
    expect(snapshot.kind).toBe("checked");
    expect(snapshot.drive.centreMm).toBeCloseTo(1061.7, 1);
    await expect(saveDesign(sales, checked(2))).rejects.toMatchObject(
      refusal("designs.errors.notSound"),
    );
  });

  test("uses the maker's ratings of the day, and keeps them as they were", async () => {
    const duty = dutySchema.parse(exampleDuties.variable);
    const design = fan({ source: { duty, key: sizeDrive(duty).recommended.key } });
    const warnings = async (id) =>
      (await getDesign(sales, id)).snapshot.drive.warnings.map(({ code }) => code);
    const before = await saveDesign(sales, design);
    const ratings = Object.fromEntries(variableSpeedModels.map((model) => [model, "10"]));
    await saveRatings(await makeManager(), ratings);
    expect(await warnings(await saveDesign(sales, design))).not.toContain("power-not-verified");
    expect(await warnings(before)).toContain("power-not-verified");
  });

  test("with a quote, makes a draft of that quantity that the customer does not see", async () => {
    const quoteId = idOf(await keepDesign(sales, fan({ name: "Quoted fan" }), { quantity: 3 }));
    const lines = await db.quoteLine.findMany({ where: { quoteId }, orderBy: { position: "asc" } });
    expect(lines.map(({ code, quantity }) => [code, Number(quantity)])).toEqual(
      fanCodes.map((code) => [code, 3]),
    );
    const [{ id }] = (await listDesigns(sales, { q: "quoted fan" })).items;
    expect((await getDesignActivity(sales, id)).quotes).toMatchObject([{ id: quoteId }]);
    expect((await getDesignActivity(customer, id)).quotes).toEqual([]);
  });

  test("a second time offers the first, and makes a twin only when told to", async () => {
    const twice = fan({ name: "Twin fan" });
    const count = () => db.design.count({ where: { name: twice.name } });
    const design = await keepDesign(sales, twice, {});
    await expect(keepDesign(sales, twice, {})).rejects.toMatchObject({ key: "sizing.twin.design" });
    expect(await keepDesign(sales, twice, { twin: "open" })).toBe(design);
    const both = await Promise.allSettled(
      [1, 2].map((quantity) => keepDesign(sales, twice, { quantity })),
    );
    const [draft] = both.flatMap((one) => one.value ?? []);
    expect(both.flatMap((one) => one.reason?.key ?? [])).toEqual(["sizing.twin.draft"]);
    expect(await keepDesign(sales, twice, { quantity: 1, twin: "open" })).toBe(draft);
    // A customer is told nothing of the draft.
    expect(await keepDesign(customer, twice, { quantity: 1 })).toBe(design);
    expect(await count()).toBe(1);
    expect(await keepDesign(sales, twice, { quantity: 1, twin: "again" })).not.toBe(draft);
    await keepDesign(sales, { ...twice, source: fanSource({ hoursPerDay: 7 }) }, {});
    expect(await count()).toBe(3);
  });
});

describe("revising and copying", () => {
  test("a revision leaves the earlier one as it was", async () => {
    const id = await saveDesign(sales, fan());
    await reviseDesign(customer, {
      id,
      after: 1,
      name: "Longer",
      source: fanSource({ centreMm: 500 }),
    });
    const [first, latest] = [await getDesign(sales, id, "1"), await getDesign(sales, id)];
    expect(first.snapshot.drive.belt.code).toBe("480 H 200");
    expect(latest).toMatchObject({
      revision: 2,
      name: "Longer",
      snapshot: { duty: { centreMm: 500 } },
    });
    for (const revision of ["3", "0", "x", "99999999999"]) {
      await expect(getDesign(sales, id, revision)).rejects.toThrow(NotFoundError);
    }
  });

  test("of two people revising at once, one is told", async () => {
    const id = await saveDesign(sales, fan());
    const results = await Promise.allSettled(
      [400, 500].map((centreMm) =>
        reviseDesign(sales, { id, after: 1, name: "Fan", source: fanSource({ centreMm }) }),
      ),
    );
    expect(results.filter(({ status }) => status === "rejected")).toMatchObject([
      { reason: refusal("designs.errors.revisedMeanwhile") },
    ]);
    expect((await getDesignActivity(sales, id)).revisions).toHaveLength(2);
  });

  test("a copy has the same calculation and none of the comments", async () => {
    const id = await saveDesign(sales, fan());
    await addComment(customer, id, "For our eyes only");
    const copy = await copyDesign(sales, {
      id,
      revision: 1,
      accountId: stranger.accountId,
      name: "Copy",
    });
    expect((await getDesign(stranger, copy)).snapshot).toEqual(
      (await getDesign(sales, id)).snapshot,
    );
    expect((await getDesignActivity(stranger, copy)).comments).toEqual([]);
  });
});

describe("the list", () => {
  test("is searched by name and code, and filtered", async () => {
    const { id: accountId } = await makeAccount();
    const id = await saveDesign(sales, fan({ accountId }));
    await renameDesign(sales, id, "Élévateur 3");
    const ids = async (query) =>
      (await listDesigns(sales, { accountId, ...query })).items.map((row) => row.id);
    expect(await ids({ q: "elevateur" })).toEqual([id]);
    expect(await ids({ q: "480 h 200", family: "timing" })).toEqual([id]);
    expect(await ids({ family: "wedge" })).toEqual([]);

    await setArchived(sales, id, true);
    expect([await ids({}), await ids({ archived: true })]).toEqual([[], [id]]);
    await expect(
      reviseDesign(sales, { id, after: 1, name: "Fan", source: fanSource() }),
    ).rejects.toMatchObject(refusal("designs.errors.archived"));
    await setArchived(sales, id, false);
    expect(await ids({})).toEqual([id]);
  });
});

describe("quote requests", () => {
  test("asking again changes the open request, and sales can dismiss it", async () => {
    const designId = idOf(await keepDesign(customer, fan({ name: "Wanted fan" }), { quantity: 2 }));
    const ask = () => requestQuote(customer, { designId, quantity: 5, message: "Soon" });
    await Promise.all([ask(), ask()]);
    const requests = await db.quoteRequest.findMany({ where: { designId } });
    expect(requests).toMatchObject([{ quantity: 5, message: "Soon", closedAt: null }]);
    await dismissRequest(sales, requests[0].id);
    expect((await getDesignActivity(sales, designId)).openRequest).toBeUndefined();
  });
});

test("to another account's customer, a design does not exist", async () => {
  const id = await saveDesign(sales, fan());
  const attempts = [
    () => getDesign(stranger, id),
    () => getDesignActivity(stranger, id),
    () => renameDesign(stranger, id, "Mine"),
    () => setArchived(stranger, id, true),
    () => addComment(stranger, id, "Hello"),
    () => requestQuote(stranger, { designId: id, quantity: 1, message: "" }),
    () => reviseDesign(stranger, { id, after: 1, name: "Mine", source: fanSource() }),
    () => copyDesign(stranger, { id, revision: 1, accountId: stranger.accountId, name: "Mine" }),
    () => saveDesign(stranger, fan()),
  ];
  for (const attempt of attempts) await expect(attempt()).rejects.toThrow(NotFoundError);
  const { items } = await listDesigns(stranger, { accountId: account.id });
  expect(items.map((row) => row.accountId)).not.toContain(account.id);
});
