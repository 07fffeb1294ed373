import { expect, test } from "vitest";
import { getCompany } from "@/lib/desk/company/company";
import { saveSettings } from "@/lib/desk/company/settings";
import { listedZone, mendTimeZone, zoneAmong } from "@/lib/desk/company/time-zones";
import { db } from "@/lib/platform/database/client";
import { query, switchDatabase } from "@/tests/support/databases";
import { makeAccount, makeCompany, makeManager } from "@/tests/support/factories";

const options = "-c timezone=Asia/Tokyo -c datestyle=SQL,DMY -c lock_timeout=7s";
const url = `${process.env.DATABASE_URL}?options=${encodeURIComponent(options)}`;
await switchDatabase(url);

test("`options=` in the address takes effect, but shifts no instant", async () => {
  expect(await db.$queryRaw`SHOW lock_timeout`).toEqual([{ lock_timeout: "7s" }]);
  const createdAt = new Date("2027-02-03T10:00:00Z");
  expect(await makeAccount({ createdAt })).toMatchObject({ createdAt });
  const stored = `SELECT "createdAt", extract(epoch FROM "createdAt")::float8 AS s FROM "Account"`;
  expect(await query(url, stored)).toEqual([{ createdAt, s: createdAt.getTime() / 1000 }]);
});

test("a zone is found under its present name, as servers without the former ones have it", () => {
  const known = ["Factory", "Europe/Paris", "Europe/Kyiv", "Asia/Kolkata"];
  const asked = ["Europe/Paris", "Europe/Kiev", "Asia/Calcutta", "Asia/Tokyo"];
  expect(asked.map((zone) => zoneAmong(known, zone))).toEqual([...known.slice(1), undefined]);
});

test("a zone is saved only under a name that the database knows", async () => {
  await makeCompany();
  const manager = await makeManager();
  await saveSettings(manager, { timeZone: "Europe/Kiev" });
  await expect(saveSettings(manager, { timeZone: "Europe/Nowhere" })).rejects.toMatchObject({
    field: "timeZone",
  });
  const noon = `SELECT ('2027-01-01 10:00Z'::timestamptz AT TIME ZONE "timeZone")::text AS at FROM "Company"`;
  expect(await query(url, noon)).toEqual([{ at: "2027-01-01 12:00:00" }]);
});

test("a stored name that only Node knows is mended at a start", async () => {
  await makeCompany({ timeZone: "JST" });
  await mendTimeZone();
  const { timeZone } = await getCompany();
  expect(timeZone).not.toBe("JST");
  expect(listedZone(timeZone)).toBe("Asia/Tokyo");
});
