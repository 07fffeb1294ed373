import { beforeAll, expect, it } from "vitest";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { db } from "@/lib/platform/database/client";
import { listPrices } from "@/tests/support/catalogue";
import { choicesFor, enter, press } from "@/tests/support/editor";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";
import { makeDesign, storedLines, storedQuote } from "@/tests/support/quotes";

let sales, manager, account;

beforeAll(async () => {
  await makeCompany();
  [sales, manager, account] = await Promise.all([makeSales(), makeManager(), makeAccount()]);
  await listPrices([
    { code: "G-77", description: "Courroie SPB 2500 Gates", brand: "Gates", unitPrice: "20" },
    { code: "O-77", description: "Courroie SPB 2500 Optibelt", brand: "Optibelt", unitPrice: "22" },
    { code: "GAUGE", description: "Gauge", unitPrice: "40" },
  ]);
});

/** A drive's three parts, a belt at a typed price, and a gauge. */
async function draft() {
  const drives = [{ designId: await makeDesign(sales, account.id), quantity: 2 }];
  const id = await createQuote(sales, { accountId: account.id, title: "Fan", drives });
  await enter(sales, id, "4 x SPB 2500", "GAUGE");
  await press(sales, id, "save", { "3.unitPrice": "19" });
  return id;
}

const contentOf = async (quoteId) => ({
  lines: await storedLines(quoteId),
  drives: await db.quoteDrive.findMany({ where: { quoteId } }),
  total: (await storedQuote(quoteId)).netTotal,
});

async function swapBelt(id) {
  const belt = (await storedLines(id)).find(({ part }) => part === "SPB 2500");
  await press(sales, id, `swap:${belt.id}:${(await choicesFor(sales, id, belt.id))[1].id}`);
}

it("takes back removing, moving, swapping and a discount, one step at a time", async () => {
  const id = await draft();
  const steps = [
    () => press(sales, id, "move:0:down"),
    () => swapBelt(id),
    () => press(sales, id, "save", { allDiscountPct: "10" }),
    () => press(sales, id, "remove:1"),
    () => press(sales, id, "remove:0"),
  ];
  const states = [];
  for (const step of steps) {
    states.push(await contentOf(id));
    await step();
    expect(await contentOf(id)).not.toEqual(states.at(-1));
  }
  expect((await getDraft(sales, id)).undo).toEqual({ kind: "removed", name: "SPB 2500" });
  for (const state of states.reverse()) {
    await press(sales, id, "undo");
    expect(await contentOf(id)).toEqual(state);
  }
  await expect(press(sales, id, "undo")).rejects.toMatchObject({ key: "editor.undo.nothing" });
});

it("keeps what was edited since, and never takes back a colleague's step", async () => {
  const id = await draft();
  await swapBelt(id);
  await press(manager, id, "remove:4", { "3.quantity": "9" });
  await press(sales, id, "undo");
  const lines = await storedLines(id);
  expect(lines).toHaveLength(4);
  expect([lines[3].code, lines[3].unitPrice.toFixed(), lines[3].quantity]).toEqual([
    "G-77",
    "19",
    9,
  ]);
});

it("leaves out a part whose drive a colleague has removed", async () => {
  const id = await draft();
  await press(sales, id, `remove:${(await storedLines(id))[1].id}`);
  await press(manager, id, "remove:0");
  await press(sales, id, "undo");
  expect((await storedLines(id)).map(({ code }) => code)).toEqual(["G-77", "GAUGE"]);
});

it("keeps twenty steps, and none across a change of customer", async () => {
  const id = await draft();
  const steps = () => db.undoStep.count({ where: { quoteId: id } });
  for (let n = 0; n < 22; n++) await press(sales, id, "move:4:up");
  expect(await steps()).toBe(20);
  await press(sales, id, "save", {
    account: (await makeAccount({ reference: "OTHER" })).reference,
  });
  expect(await steps()).toBe(0);
});
