import path from "node:path";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { customerToDo, staffToDo } from "@/lib/desk/home/to-do";
import { renderPdf } from "@/lib/desk/documents/render-pdf";
import { getOwnMachine } from "@/lib/desk/machines/find-machine";
import { bushesOf } from "@/lib/desk/machines/fitting";
import { keepOrdered, orderedItems } from "@/lib/desk/machines/from-order";
import { getMachine } from "@/lib/desk/machines/get-machine";
import { getLabels } from "@/lib/desk/machines/labels";
import { logChange } from "@/lib/desk/machines/log-change";
import { openLabel } from "@/lib/desk/machines/open-label";
import { askForBelts, getBeltOffer, orderBelts, quoteBelts } from "@/lib/desk/machines/order-belts";
import { confirmFitted } from "@/lib/desk/machines/ordered-drives";
import { changeDrive, editMachine, keepDrive, revokeLabel } from "@/lib/desk/machines/save-machine";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { addOrder } from "@/lib/desk/quotes/reorder/basket";
import { getBasket } from "@/lib/desk/quotes/reorder/price-basket";
import { keepDesign } from "@/lib/desk/sizing-to-quote/keep-design";
import { addDays, dayIn } from "@/lib/formats/days";
import { NotFoundError } from "@/lib/formats/errors";
import { backup } from "@/lib/platform/database/backup/backup";
import { restore, verifyBackup } from "@/lib/platform/database/backup/restore";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import { designSource } from "@/tests/support/duties";
import { makeAccount, makeCompany, makeCustomer, makeSales } from "@/tests/support/factories";
import { makeOrder } from "@/tests/support/orders";
import { readPdf } from "@/tests/support/papers";
import { temporaryFolder } from "@/tests/support/processes";
import { storedLines, storedQuote } from "@/tests/support/quotes";
import { importSurvey, machinesOf, words } from "@/tests/support/machines";

const today = dayIn("Europe/Paris", new Date());
const fitter = { role: "guest", name: "Sample fitter", email: "" };
const scan = (token, actor = null) => openLabel(token, "192.0.2.1", actor);

beforeAll(async () => {
  await makeCompany({ phone: "04 65 71 00 00" });
  await listPrices([
    { code: "SPA 2000", unitPrice: "12.50", stock: 77 },
    ...["21 H 200 F", "60 H 200", "480 H 200"].map((code) => ({ code, unitPrice: "100" })),
  ]);
});

async function works(account = {}) {
  const sales = await makeSales();
  const accountId = (await makeAccount({ salespersonId: sales.id, ...account })).id;
  const customer = await makeCustomer(accountId);
  const place = { accountId, site: "Mill", tag: "V-1", name: "Fan" };
  const id = await keepDrive(customer, place, { beltCode: "SPA 2000", beltCount: 3 }, false);
  return { sales, customer, accountId, place, id, machine: await getOwnMachine(sales, id) };
}

it("keeps machines within their account, and replaces a drive only when told to", async () => {
  const { place, customer, id } = await works();
  const stranger = (await works()).customer;
  const other = { beltCode: "SPB 2500", beltCount: 2 };
  await expect(keepDrive(stranger, place, other, true)).rejects.toThrow(NotFoundError);
  await expect(getMachine(stranger, id)).rejects.toThrow(NotFoundError);
  await expect(keepDrive(customer, { ...place, tag: "v1" }, other, false)).rejects.toMatchObject({
    field: "replace",
  });
  expect(await keepDrive(customer, { ...place, tag: "v1" }, other, true)).toBe(id);
  expect((await getOwnMachine(customer, id)).belts).toEqual(["2 × SPB 2500"]);
});

describe("a label", () => {
  it("prints the distributor, the tag, the belts and the tensions of the check", async () => {
    const { sales, accountId } = await works();
    await importSurvey(sales, accountId);
    const [{ id, drives }] = await machinesOf(accountId);
    const { drive } = drives[0].calculation;
    const { pages } = await readPdf(await renderPdf(await getLabels(sales, { id })));
    const { newBelts, runIn } = drive.installation;
    const hertz = ({ spanFrequencyHz }) => Number(spanFrequencyHz.toFixed(1));
    expect(pages[0].text).toMatch(
      new RegExp(
        `M-01 .*4 × SPA 2000 New ${hertz(newBelts)} Hz .* Run in ${hertz(runIn)} Hz .*Test Transmissions 04 65 71 00 00`,
      ),
    );
    // Sati: 48 Nm for a 2517, and 90 Nm for a 3020.
    expect(bushesOf(drive).map(({ bush, torqueNm }) => [bush, torqueNm])).toEqual([
      ["2517", 48],
      ["3020", 90],
    ]);
  });

  it("names each of several drives, and keeps the end of a long tag", async () => {
    const { sales, accountId } = await works();
    const tag = "Air handling unit, north roof, no. 12";
    const list = (...names) =>
      ["Tag;Drive;Motor power;Motor speed;Machine;Driving pulley;Driven pulley;Belt"]
        .concat(
          names.map(
            (name, index) =>
              `${tag};${name};${index === 1 ? 55 : 11};1470;fan-centrifugal;140 SPA 4;200 SPA 4;SPA 2000`,
          ),
        )
        .join("\n");
    const label = async (...names) => {
      await importSurvey(sales, accountId, list(...names));
      return (await getLabels(sales, { account: accountId, q: "roof" })).labels[0];
    };
    expect(await label("Return", "Supply")).toMatchObject({
      tag: "Air handling… roof, no. 12",
      tensions: [
        expect.stringMatching(/^Return · New .* Run in/),
        "Supply · Overloaded drive: call us",
      ],
    });
    expect((await label("Return", "Supply", "Third", "Fourth")).tensions).toEqual([
      "Scan for each drive’s tension",
    ]);
  });

  it("starts at the place asked for, and goes on to a second sheet", async () => {
    const { sales, accountId } = await works();
    await importSurvey(sales, accountId);
    const { pages } = await readPdf(
      await renderPdf(await getLabels(sales, { account: accountId, sheet: "L7163", first: "14" })),
    );
    expect(pages.map(({ text }) => text.match(/Scan for belts/g).length)).toEqual([1, 6]);
    // The last of 2 × 7 labels of 99.1 × 38.1 mm: from 106.25 mm across, and 15.15 to 53.25 mm up.
    const [xMm, yMm] = [pages[0].items[0].x, pages[0].items[0].y].map(
      (points) => (points * 25.4) / 72,
    );
    expect([Math.round(xMm - 106.25), yMm > 15.15 && yMm < 53.25]).toEqual([
      expect.toBeOneOf([2, 3]),
      true,
    ]);
  });

  it("gives availability to anyone, and a price only to its own account", async () => {
    const { machine, customer } = await works();
    expect((await scan(machine.labelToken, (await works()).customer)).actor).toBeUndefined();
    expect((await scan(machine.labelToken, customer)).actor).toEqual(customer);
    expect(await getBeltOffer(machine, false)).toEqual({
      direct: false,
      sets: [{ net: null, availability: { inStock: "all", leadTimeDays: 0, asOf: null } }],
    });
    expect((await getBeltOffer(machine, true)).sets[0].net).toBe("37.50");
  });

  it("outlives a new secret and a restore, and stays revoked through one", async () => {
    const [kept, revoked] = [await works(), await works()];
    const [url, saved] = [process.env.DATABASE_URL, path.join(temporaryFolder(), "labels.backup")];
    await backup(url, saved);
    await revokeLabel(revoked.customer, revoked.id);
    const reprinted = (await getOwnMachine(revoked.sales, revoked.id)).labelToken;
    await restore(url, saved, await verifyBackup(saved), true);
    const secret = process.env.AUTH_SECRET;
    vi.stubEnv("AUTH_SECRET", "another secret, of thirty-two characters");
    expect((await scan(kept.machine.labelToken)).machine.id).toBe(kept.id);
    expect((await scan(reprinted)).machine.id).toBe(revoked.id);
    await expect(scan(revoked.machine.labelToken)).rejects.toThrow(NotFoundError);
    vi.stubEnv("AUTH_SECRET", secret);
  });

  it("is refused to a client who has tried too many", async () => {
    const guess = () => openLabel("x".repeat(22), "198.51.100.7", null).catch((error) => error);
    const answers = await Promise.all(Array.from({ length: 301 }, guess));
    expect(answers.flatMap(({ key }) => key ?? [])).toEqual(["auth.tooMany"]);
  });
});

it("makes one prepared draft of a fitter's request, however often it is made", async () => {
  const { sales, accountId, machine } = await works();
  await Promise.all([1, 2].map(() => askForBelts(fitter, machine, { note: "06 39 98 00 00" })));
  const [draft, ...others] = await db.quote.findMany({ where: { accountId } });
  expect([draft, others]).toMatchObject([
    { status: "draft", ownerId: sales.id, title: "Mill · V-1 · Fan" },
    [],
  ]);
  expect(await storedLines(draft.id)).toMatchObject([{ part: "SPA 2000", quantity: 3 }]);
  expect((await staffToDo(sales, today)).requests).toMatchObject([
    { quoteId: draft.id, authorName: "Sample fitter" },
  ]);
});

it("takes another fitter's request for another drive, and adds their name to one for the same", async () => {
  const { sales, accountId, id } = await works();
  await changeDrive(sales, id, { on: { name: "Return", beltCode: "SPA 2000", beltCount: 3 } });
  const machine = await getOwnMachine(sales, id);
  for (const [name, drive] of [
    ["Ann", 0],
    ["Bob", 1],
    ["Cy", 1],
  ]) {
    await askForBelts({ ...fitter, name }, machine, {
      driveIds: [machine.drives[drive].id],
      note: "0639980000",
    });
  }
  expect(
    await db.orderRequest.findMany({ where: { quote: { accountId } }, orderBy: { name: "asc" } }),
  ).toMatchObject([
    { name: "Ann", note: "0639980000" },
    { name: "Bob", note: "0639980000\nCy, 0639980000", summary: expect.stringContaining("Return") },
  ]);
});

it("orders a set once a day under one reference, and not again once the machine has other belts", async () => {
  const { customer, machine, id } = await works({ orderLimit: "100" });
  const offId = machine.drives[0].id;
  const order = (reference) =>
    orderBelts(customer, machine, { reference, shown: { [offId]: "37.50" } });
  await order("");
  await expect(order("")).rejects.toMatchObject({ field: "reference" });
  const second = await order("Spare set");
  await changeDrive(customer, id, { offId, on: { beltCode: "SPB 2500", beltCount: 2 } });
  await addOrder(customer, second);
  expect(await getBasket(customer, words)).toMatchObject({
    hindrance: "review",
    lines: [{ change: "V-1 no longer takes this belt: it runs on 2 × SPB 2500." }],
  });
});

it("orders at the price shown, and logs the order for as long as it stands", async () => {
  const { sales, customer, machine, id } = await works({ orderLimit: "100" });
  const order = (net) =>
    orderBelts(customer, machine, { reference: "", shown: { [machine.drives[0].id]: net } });
  expect(await order("37.49")).toBeNull();
  const quoteId = await order("37.50");
  expect(await storedQuote(quoteId)).toMatchObject({ status: "accepted", orderReference: "V-1" });
  expect((await getMachine(customer, id)).log[0]).toMatchObject({
    kind: "ordered",
    quoteId,
    detail: "3 × SPA 2000",
  });
  await withdrawQuote(sales, { id: quoteId }, "");
  expect((await getMachine(customer, id)).log.map(({ kind }) => kind)).toEqual(["fitted"]);
});

it("lists what is due for the customer and their salesperson, until it is quoted, and again if that order is cancelled", async () => {
  const { sales, customer, machine, id, place } = await works();
  const due = async () => [
    (await staffToDo(sales, today)).due.length,
    (await customerToDo(customer, today)).due.length,
  ];
  await logChange(machine, "", addDays(today, -350));
  expect(await due()).toEqual([0, 0]);
  await editMachine(customer, id, {
    site: place.site,
    tag: place.tag,
    name: "",
    notes: "",
    intervalMonths: 12,
  });
  expect([await due(), (await staffToDo(await makeSales(), today)).due]).toEqual([[1, 1], []]);
  const quoteId = await quoteBelts(sales, machine);
  expect(await due()).toEqual([0, 0]);
  await issueQuote(sales, { id: quoteId });
  await acceptQuote(customer, quoteId, { reference: "PO-1" });
  expect(await due()).toEqual([0, 0]);
  await withdrawQuote(sales, { id: quoteId }, "");
  expect(await due()).toEqual([1, 1]);
  await expect(logChange(machine, "", addDays(today, 1))).rejects.toThrow("machines.futureDay");
});

it("points out a machine that eats belts, with its replacement", async () => {
  const { sales, accountId } = await works();
  await importSurvey(sales, accountId);
  const crusher = (await machinesOf(accountId))[1];
  for (const days of [200, 100, 0, 0]) await logChange(crusher, "", addDays(today, -days));
  const { hungry, log, replacements } = await getMachine(sales, crusher.id);
  expect([hungry, log.filter(({ kind }) => kind === "changed").length]).toEqual([true, 3]);
  expect(
    Math.max(...replacements.get(crusher.drives[0].id).map(({ drive }) => drive.loadPct)),
  ).toBeLessThanOrEqual(100);
  expect((await staffToDo(sales, today)).hungry).toMatchObject([{ id: crusher.id }]);
});

it("fits a drive that was ordered for a machine only once someone says so", async () => {
  const { sales, customer, accountId, id } = await works();
  const page = await keepDesign(
    sales,
    { accountId, name: "New fan", source: designSource() },
    { quantity: 1, machineId: id },
  );
  const quoteId = page.split("/").pop();
  await issueQuote(sales, { id: quoteId });
  expect((await getMachine(customer, id)).awaited).toEqual([]);
  await acceptQuote(customer, quoteId, { reference: "PO-1" });
  const before = await getMachine(customer, id);
  expect([before.machine.belts, before.awaited.length]).toEqual([["3 × SPA 2000"], 1]);
  await confirmFitted(customer, id, before.awaited[0].id);
  const after = await getMachine(customer, id);
  expect([after.machine.belts, after.awaited]).toEqual([["1 × 480 H 200"], []]);
  expect(after.machine.drives[0].calculation.existing).toMatchObject({
    driverPulley: 60,
    drivenPulley: 21,
  });
  expect(after.log).toContainEqual(
    expect.objectContaining({ kind: "removed", detail: "3 × SPA 2000" }),
  );
  await expect(confirmFitted(customer, id, before.awaited[0].id)).rejects.toThrow(
    "machines.driveGone",
  );
});

it("makes a machine from a line of an order, with the belts that run together", async () => {
  const { sales, customer, accountId } = await works();
  const quoteId = await makeOrder(sales, accountId, { lines: [{ code: "SPA 2000", quantity: 8 }] });
  const keeping = {
    site: "",
    tag: "P-9",
    name: "",
    itemId: (await orderedItems(customer, quoteId)).items[0].id,
  };
  await expect(keepOrdered(customer, quoteId, keeping)).rejects.toMatchObject({
    field: "beltCount",
  });
  const { machine, log } = await getMachine(
    customer,
    await keepOrdered(customer, quoteId, { ...keeping, beltCount: 4 }),
  );
  expect([machine.belts, log[0].quoteId]).toEqual([["4 × SPA 2000"], quoteId]);
});
