import { readFileSync } from "node:fs";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { db, pool } from "@/lib/platform/database/client";
import { listBatches } from "@/lib/desk/orders/batches";
import { createBatch } from "@/lib/desk/orders/create-batch";
import { previewExport } from "@/lib/desk/orders/preview";
import { selectionSchema } from "@/lib/desk/orders/selection";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { deleteDraft } from "@/lib/desk/quotes/lifecycle/delete-draft";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { makeAccount, makeCompany, makeManager, makeSales } from "@/tests/support/factories";
import { batchRows, makeOrder } from "@/tests/support/orders";
import {
  line,
  makeArticle,
  makeDesign,
  makeDraft,
  makeSentQuote,
  storedQuote,
} from "@/tests/support/quotes";

let manager, accountId;
const select = (more = {}) => ({ source: "waiting", grouping: "lines", accountId, ...more });
const preview = async (more) =>
  (await previewExport(manager, select(more))).items.map(({ id }) => id);
const held = async (batchId) =>
  (await db.exportEntry.findMany({ where: { batchId } })).map(({ recordId }) => recordId);
const totals = async () =>
  (await batchRows(manager, await createBatch(manager, select({ grouping: "totals" })))).map(
    (row) => [row.Code || row.Description, row.Quantity],
  );

beforeAll(async () => {
  await makeCompany({ timeZone: "Europe/Paris" });
  manager = await makeManager();
});
beforeEach(async () => {
  accountId = (await makeAccount()).id;
});

describe("orders not yet exported", () => {
  it("are exported once, and a preview changes nothing", async () => {
    const first = await makeOrder(manager, accountId);
    await makeSentQuote(manager, accountId);
    expect(await preview()).toEqual([first]);
    expect(await held(await createBatch(manager, select()))).toEqual([first]);
    await expect(createBatch(manager, select())).rejects.toThrow("orders.nothingLeft");
    const second = await makeOrder(manager, accountId);
    expect(await held(await createBatch(manager, select()))).toEqual([second]);
    expect(await preview({ source: "accepted" })).toEqual([first, second]);
  });

  it("each go into exactly one batch when managers and acceptances race", async () => {
    const ids = [];
    for (let count = 0; count < 8; count++) ids.push(await makeSentQuote(manager, accountId));
    const attempt = () =>
      createBatch(manager, select()).catch((error) => {
        expect(error.key).toBe("orders.nothingLeft");
      });
    const batches = await Promise.all(
      ids.flatMap((id) => [acceptQuote(manager, id, { reference: "" }).then(() => {}), attempt()]),
    );
    batches.push(await attempt());
    const exported = await Promise.all(batches.filter(Boolean).map(held));
    expect(exported.flat().sort()).toEqual(ids.sort());
  });

  it("keep an acceptance that began before an export and committed after it", async () => {
    const slow = await makeSentQuote(manager, accountId);
    const client = await pool.connect();
    await client.query("BEGIN");
    await client.query(
      `UPDATE "Quote" SET status = 'accepted', "decidedAt" = now() WHERE id = $1`,
      [slow],
    );
    const quick = await makeOrder(manager, accountId);
    const batch = await createBatch(manager, select());
    await client.query("COMMIT");
    client.release();
    expect(await held(batch)).toEqual([quick]);
    expect(await preview()).toEqual([slow]);
  });

  it("are revised or exported, never both", async () => {
    for (let round = 0; round < 4; round++) {
      const id = await makeOrder(manager, accountId);
      const results = await Promise.allSettled([
        createBatch(manager, select()),
        reviseQuote(manager, { id }),
      ]);
      expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
      expect(results.find(({ reason }) => reason).reason.name).toBe("UserError");
    }
  });

  it("leave while a revision is open, and come back if it is dropped", async () => {
    const id = await makeOrder(manager, accountId);
    const draft = await reviseQuote(manager, { id });
    expect(await preview()).toEqual([]);
    await deleteDraft(manager, { id: draft });
    expect(await preview()).toEqual([id]);
  });

  it("are not used up by an export of open quotes, nor by a total", async () => {
    const id = await makeSentQuote(manager, accountId);
    await makeDraft(manager, accountId);
    await makeSentQuote(manager, accountId, { now: new Date("2020-01-01") });
    expect(await held(await createBatch(manager, select({ source: "open" })))).toEqual([id]);
    await acceptQuote(manager, id, { reference: "" });
    await totals();
    expect(await preview({ grouping: "totals" })).toEqual([]);
    expect(await preview()).toEqual([id]);
  });
});

describe("filters", () => {
  it("count days in the company's time zone", async () => {
    const at = (instant) => makeOrder(manager, accountId, { now: new Date(instant) });
    const december = await at("2025-12-31T22:59:00Z");
    const january = [await at("2025-12-31T23:30:00Z"), await at("2026-01-31T22:59:00Z")];
    await at("2026-01-31T23:00:00Z");
    expect(await preview({ from: "2026-01-01", to: "2026-01-31" })).toEqual(january);
    expect(await preview({ to: "2025-12-31" })).toEqual([december]);
  });

  it("leave other salespeople's orders waiting", async () => {
    const sales = await makeSales();
    const [own, other] = [await makeOrder(sales, accountId), await makeOrder(manager, accountId)];
    expect(await held(await createBatch(manager, select({ salespersonId: sales.id })))).toEqual([
      own,
    ]);
    expect(await preview()).toEqual([other]);
  });

  it("refuse a period that runs backwards", () => {
    const { error } = selectionSchema.safeParse({ from: "2026-02-01", to: "2026-01-01" });
    expect(error.issues.map(({ path }) => path)).toEqual([["to"]]);
  });

  it("find the batch that holds a quote", async () => {
    const { number } = await storedQuote(await makeOrder(manager, accountId));
    const id = await createBatch(manager, select());
    expect((await listBatches(manager, { q: number })).items.map((batch) => batch.id)).toEqual([
      id,
    ]);
  });
});

describe("totals for purchasing", () => {
  it("add a code up across orders", async () => {
    const code = await makeArticle("5");
    const fitting = { description: "Fitting", unitPrice: "80" };
    await makeOrder(manager, accountId, { lines: [{ code, quantity: 3 }, fitting] });
    await makeOrder(manager, accountId, { lines: [{ code, quantity: 4 }] });
    expect(await totals()).toEqual([
      [code, "7"],
      ["Fitting", "1"],
    ]);
  });

  it("do not give one order's bore to every pulley of that code", async () => {
    for (const description of ["Pulley, bore 32 mm", "Pulley, bore 42 mm"]) {
      await makeOrder(manager, accountId, {
        lines: [{ code: "60 H 200", description, unitPrice: "90" }],
      });
    }
    const [row] = await batchRows(
      manager,
      await createBatch(manager, select({ grouping: "totals" })),
    );
    expect(row).toMatchObject({
      Code: "60 H 200",
      Quantity: "2",
      Description: expect.stringMatching(/60\steeth/),
    });
    expect(row.Description).not.toContain("bore");
  });

  it("count only what a revision changes", async () => {
    const [kept, raised] = [await makeArticle("5"), await makeArticle("6")];
    const lines = [
      { code: kept, quantity: 2 },
      { code: raised, quantity: 3 },
    ];
    const first = await makeOrder(manager, accountId, { lines });
    await totals();
    const id = await reviseQuote(manager, { id: first });
    await changeDraft(manager, { id }, [line({ code: raised, quantity: 5 })]);
    await issueQuote(manager, { id });
    await acceptQuote(manager, id, { reference: "" });
    expect(await totals()).toEqual([[raised, "5"]]);
  });

  describe("of an order that was totalled", () => {
    let code, first;
    const waiting = () => preview({ grouping: "totals" });
    const cancel = (id) => withdrawQuote(manager, { id }, "");
    const sendAgain = async (now) => {
      const id = await reviseQuote(manager, { id: first });
      await issueQuote(manager, { id }, now);
      return id;
    };
    beforeEach(async () => {
      code = await makeArticle("5");
      first = await makeOrder(manager, accountId, { lines: [{ code, quantity: 4 }] });
      await totals();
    });

    it("take a cancellation back once, and count its new acceptance in full", async () => {
      await cancel(first);
      const lastYear = select({ grouping: "totals", to: "2020-01-01" });
      expect((await previewExport(manager, lastYear)).items).toMatchObject([{ cancelled: true }]);
      expect(await preview()).toEqual([]);
      expect(await totals()).toEqual([[code, "-4"]]);
      expect(await waiting()).toEqual([]);
      await acceptQuote(manager, await sendAgain(), { reference: "" });
      expect(await totals()).toEqual([[code, "4"]]);
    });

    it("show both the cancellation and the new acceptance that fall in one total", async () => {
      await cancel(first);
      await acceptQuote(manager, await sendAgain(), { reference: "" });
      expect(await totals()).toEqual([
        [code, "4"],
        [code, "-4"],
      ]);
      expect(await waiting()).toEqual([]);
    });

    it("wait for an open revision, and take the order back if that is withdrawn", async () => {
      const id = await sendAgain();
      expect(await waiting()).toEqual([]);
      await cancel(id);
      expect(await totals()).toEqual([[code, "-4"]]);
    });

    it("take it back when its revision expires", async () => {
      await sendAgain(new Date("2020-01-01"));
      expect(await totals()).toEqual([[code, "-4"]]);
    });

    it("do not take back what was cancelled before the upgrade", async () => {
      await cancel(first);
      const file = "prisma/migrations/20261219194746_order_cancellations/migration.sql";
      await pool.query(/^UPDATE[^;]+/m.exec(readFileSync(file, "utf8"))[0]);
      expect(await waiting()).toEqual([]);
    });

    it("take back only the last revision counted", async () => {
      const id = await sendAgain();
      await acceptQuote(manager, id, { reference: "" });
      await createBatch(manager, select({ source: "accepted", grouping: "totals" }));
      await cancel(id);
      expect(await totals()).toEqual([[code, "-4"]]);
    });
  });
});

it("exports the part codes of saved designs, without prices", async () => {
  await makeDesign(manager, accountId);
  const rows = await batchRows(manager, await createBatch(manager, select({ source: "designs" })));
  expect(rows.map((row) => row.Code).sort()).toEqual(["21 H 200 F", "480 H 200", "60 H 200"]);
  expect(rows[0]).toMatchObject({ Design: "Fan", Quantity: "1" });
  expect(rows[0]).not.toHaveProperty("Unit price");
});
