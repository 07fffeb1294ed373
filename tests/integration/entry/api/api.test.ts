import { beforeAll, describe, expect, it } from "vitest";
import { z } from "zod";
import { POST as check } from "@/app/api/v1/check/route";
import { GET as openApi } from "@/app/api/v1/openapi.json/route";
import { GET as orders } from "@/app/api/v1/orders/route";
import { POST as size } from "@/app/api/v1/size/route";
import { issueKey, listKeys, revokeKey } from "@/lib/entry/api/keys";
import { apiLimits } from "@/lib/entry/api/limits";
import * as schemas from "@/lib/entry/api/schemas";
import { db, pool } from "@/lib/platform/database/client";
import { addClosing } from "@/lib/desk/quotes/editing/add-lines";
import { acceptQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import { deleteDraft } from "@/lib/desk/quotes/lifecycle/delete-draft";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { makeAccount, makeCompany, makeManager } from "@/tests/support/factories";
import { makeOrder } from "@/tests/support/orders";
import { fanDuty } from "@/tests/support/duties";
import { makeArticle, makeDraft, makeSentQuote } from "@/tests/support/quotes";

const { motorKw, driverRpm, machine } = fanDuty;
const existing = {
  motorKw,
  driverRpm,
  machine,
  profile: "H",
  driverPulley: 60,
  drivenPulley: 21,
  beltLengthMm: 1219.2,
  widthMm: 50.8,
};
let manager, accountId, key;

async function call(handler, { body, query = "", token = key, headers } = {}) {
  const response = await handler(
    new Request(`http://localhost/?${query}`, {
      method: body === undefined ? "GET" : "POST",
      body: typeof body === "string" ? body : JSON.stringify(body),
      headers: { authorization: `Bearer ${token}`, ...headers },
    }),
  );
  return { status: response.status, headers: response.headers, json: await response.json() };
}

beforeAll(async () => {
  await makeCompany();
  manager = await makeManager();
  accountId = (await makeAccount({ reference: "C7", discountPct: "12.5" })).id;
  key = await issueKey(manager, { name: "ERP", readsOrders: true });
});

describe("size and check", () => {
  it("answer the worked example", async () => {
    const sized = schemas.sizeResultSchema.parse((await call(size, { body: fanDuty })).json);
    expect(sized.drives[0]).toMatchObject({
      driver: { code: "60 H 200" },
      driven: { code: "21 H 200 F" },
      belt: { code: "480 H 200" },
      centreMm: expect.closeTo(343.3, 1),
    });
    const checked = schemas.checkResultSchema.parse((await call(check, { body: existing })).json);
    expect(checked.drive.centreMm).toBeCloseTo(343.3, 1);
  });

  it("answer an array with an array, and an impossible duty with its reasons", async () => {
    const { status, json } = await call(size, {
      body: [fanDuty, { ...fanDuty, motorKw: 4000, absorbedKw: 4000 }],
    });
    const [possible, impossible] = z.array(schemas.sizeResultSchema).parse(json);
    expect([status, possible.reasons, impossible.drives]).toEqual([200, [], []]);
    expect(impossible.reasons).not.toEqual([]);
  });

  it.each([
    [{ ...fanDuty, motorKw: -1 }, 400, "motorKw"],
    [{ ...fanDuty, centerMm: 350 }, 400, "centerMm"],
    [[fanDuty, { ...fanDuty, driverRpm: "fast" }], 400, "[1].driverRpm"],
    ["{", 400, undefined],
    ["null", 400, undefined],
    [Array(apiLimits.items + 1).fill(fanDuty), 413, undefined],
    [" ".repeat(apiLimits.bodyBytes) + "{}", 413, undefined],
  ])("refuse bad request %#", async (body, status, field) => {
    const answer = await call(size, { body });
    expect([answer.status, schemas.errorSchema.parse(answer.json).error.field]).toEqual([
      status,
      field,
    ]);
  });

  it("read a body that starts with a byte-order mark", async () => {
    expect((await call(check, { body: `\ufeff${JSON.stringify(existing)}` })).status).toBe(200);
  });
});

describe("keys", () => {
  const status = async (token) => (await call(check, { body: existing, token })).status;

  it("are stored hashed, and stop when revoked", async () => {
    const token = await issueKey(manager, { name: "Shop", readsOrders: false });
    expect(JSON.stringify(await db.apiKey.findMany())).not.toContain(token.slice(10));
    expect([await status(token), await status(`${token}x`), await status("")]).toEqual([
      200, 401, 401,
    ]);
    expect((await call(orders, { token })).status).toBe(403);
    await revokeKey(manager, (await listKeys(manager)).find(({ name }) => name === "Shop").id);
    expect(await status(token)).toBe(401);
  });

  it.each([{ active: false }, { role: "sales" }])(
    "stop when their issuer becomes %j",
    async (data) => {
      const leaver = await makeManager();
      const token = await issueKey(leaver, { name: leaver.id, readsOrders: true });
      await db.user.update({ where: { id: leaver.id }, data });
      expect(await status(token)).toBe(401);
      expect((await listKeys(manager)).find(({ name }) => name === leaver.id).state).toBe(
        "suspended",
      );
    },
  );

  it("are each limited, counting every item of an array", async () => {
    const token = await issueKey(manager, { name: "Busy", readsOrders: false });
    const body = Array(apiLimits.items).fill(existing);
    for (let uses = 0; uses < apiLimits.usesPerMinute; uses += body.length) {
      expect((await call(check, { body, token })).status).toBe(200);
    }
    const refused = await call(check, {
      body: existing,
      token,
      headers: { "accept-language": "fr" },
    });
    expect(refused.status).toBe(429);
    expect(refused.json.error.message).toContain(
      `Réessayez dans ${refused.headers.get("retry-after")} s`,
    );
    expect(await status(key)).toBe(200);
  });
});

describe("orders", () => {
  let cursor = "";
  async function poll(limit = 50) {
    const { json } = await call(orders, { query: `cursor=${cursor}&limit=${limit}` });
    cursor = schemas.orderPageSchema.parse(json).nextCursor;
    return json;
  }
  const seen = async () => (await poll()).orders.map(({ id, status }) => [id, status]);

  it("come page by page at the quoted prices, without costs", async () => {
    const code = await makeArticle("37.45", { unitCost: "21.37" });
    await makeOrder(manager, accountId, { lines: [{ code, quantity: 4 }] });
    const second = await makeOrder(manager, accountId);
    const page = await poll(1);
    expect(page).toMatchObject({
      hasMore: true,
      orders: [
        {
          customer: { number: "C7" },
          lines: [{ code, net: "131.08" }],
          totals: { gross: "157.30" },
        },
      ],
    });
    expect(JSON.stringify(page)).not.toContain("21.37");
    expect(await poll(1)).toMatchObject({ hasMore: false, orders: [{ id: second }] });
    expect([await seen(), await seen()]).toEqual([[], []]);
  });

  it("give a rebate as a negative line, within the published schema", async () => {
    const id = await makeDraft(manager, accountId, [{ code: await makeArticle("80") }]);
    await changeDraft(manager, { id }, [addClosing("rebate", "5")]);
    await issueQuote(manager, { id });
    await acceptQuote(manager, id, { reference: "PO-2" });
    expect((await poll()).orders).toMatchObject([
      { lines: [{ net: "70.00" }, { net: "-5.00" }], totals: { net: "65.00" } },
    ]);
  });

  it("include one that began before the last poll and committed after it", async () => {
    const slow = await makeSentQuote(manager, accountId);
    const client = await pool.connect();
    await client.query("BEGIN");
    await client.query(
      `UPDATE "Quote" SET status = 'accepted', "decidedAt" = now() WHERE id = $1`,
      [slow],
    );
    const quick = await makeOrder(manager, accountId);
    const before = await seen();
    await client.query("COMMIT");
    client.release();
    expect([before, await seen()]).toEqual([[[quick, "accepted"]], [[slow, "accepted"]]]);
  });

  it("come again when a revision supersedes or restores them", async () => {
    const id = await makeOrder(manager, accountId);
    await poll();
    const draft = await reviseQuote(manager, { id });
    expect(await seen()).toEqual([[id, "superseded"]]);
    await deleteDraft(manager, { id: draft });
    expect(await seen()).toEqual([[id, "accepted"]]);
  });

  it("come again when cancelled, and still say so once revised", async () => {
    const [cancelled, revised] = [
      await makeOrder(manager, accountId),
      await makeOrder(manager, accountId),
    ];
    await poll();
    for (const id of [cancelled, revised]) await withdrawQuote(manager, { id }, "");
    await reviseQuote(manager, { id: revised });
    expect(await seen()).toEqual([
      [cancelled, "cancelled"],
      [revised, "cancelled"],
    ]);
  });

  it.each(["cursor=x", "limit=0", "limit=101", "page=2"])("refuse %s by name", async (query) => {
    const { status, json } = await call(orders, { query });
    expect([status, json.error.field]).toEqual([400, query.split("=")[0]]);
  });
});

it("describes itself without a key, in schemas that its answers satisfy", async () => {
  const { json } = await call(openApi, { token: "" });
  expect(Object.keys(json.paths)).toEqual(["/size", "/check", "/orders"]);
  const $defs = JSON.parse(
    JSON.stringify(json.components.schemas).replaceAll("components/schemas", "$defs"),
  );
  const accepts = (name, value) =>
    z.fromJSONSchema({ ...$defs[name], $defs }).safeParse(value).success;
  expect(accepts("Duty", fanDuty)).toBe(true);
  expect(accepts("Duty", { ...fanDuty, motorKw: -1 })).toBe(false);
  expect(accepts("SizeResult", (await call(size, { body: fanDuty })).json)).toBe(true);
  expect(accepts("OrderPage", (await call(orders)).json)).toBe(true);
});
