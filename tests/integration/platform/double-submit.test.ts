import { expect, it } from "vitest";
import { db } from "@/lib/platform/database/client";
import { once } from "@/lib/platform/forms/once";
import { makeAccount } from "../../support/factories";

it("makes one record from five simultaneous submissions, and sends all five to it", async () => {
  const create = async () => ({ redirect: `/accounts/${(await makeAccount()).id}` });
  const outcomes = await Promise.all(Array.from({ length: 5 }, () => once("same", create)));
  const accounts = await db.account.findMany();
  expect(accounts).toHaveLength(1);
  expect(outcomes.map(({ redirect }) => redirect)).toEqual(
    Array(5).fill(`/accounts/${accounts[0].id}`),
  );
});

it("lets a refused submission be sent again", async () => {
  await expect(once("retry", () => Promise.reject(new Error("refused")))).rejects.toThrow(
    "refused",
  );
  expect(await once("retry", async () => ({ redirect: "/" }))).toEqual({ redirect: "/" });
});

it("does not store a secret that is shown once", async () => {
  const reveal = async () => ({ notice: { key: "common.form.saved" }, secret: "s3cret" });
  expect((await once("secret", reveal)).secret).toBe("s3cret");
  expect(JSON.stringify(await db.submission.findMany())).not.toContain("s3cret");
});

it("neither repeats nor blocks for good a submission whose server died", async () => {
  await db.submission.create({ data: { key: "orphan", aliveAt: new Date(Date.now() - 60_000) } });
  const send = () => once("orphan", async () => ({ redirect: "/" }));
  await expect(send()).rejects.toMatchObject({ key: "operations.form.interrupted" });
  expect(await send()).toEqual({ redirect: "/" });
});
