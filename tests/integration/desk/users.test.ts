import { beforeAll, describe, expect, it } from "vitest";
import { changeEmail } from "@/lib/desk/users/change-email";
import { inviteCustomer, inviteStaff, renewLink } from "@/lib/desk/users/invite";
import { moveCustomer } from "@/lib/desk/users/move-customer";
import { setPasswordByLink } from "@/lib/desk/users/passwords";
import { peekLink } from "@/lib/platform/auth/links";
import { openSession, sessionActor } from "@/lib/platform/auth/sessions";
import { db } from "@/lib/platform/database/client";
import { NotFoundError } from "@/lib/formats/errors";
import {
  makeAccount,
  makeCompany,
  makeCustomer,
  makeManager,
  makeSales,
} from "@/tests/support/factories";

let manager, sales, wrong, right;
const token = ({ secret }) => new URL(secret).searchParams.get("token");
const stored = (email) => db.user.findUnique({ where: { email } });
const invite = (actor, email, account, move?) =>
  inviteCustomer(actor, { name: "Jo", email, accountId: account.id, move });

beforeAll(async () => {
  await makeCompany({ locale: "fr" });
  [manager, sales] = [await makeManager(), await makeSales()];
  [wrong, right] = [await makeAccount({ name: "Wrong" }), await makeAccount({ name: "Right" })];
});

it("invites a colleague in the company's language, then keeps their browser's, but not on a reset", async () => {
  const email = "colleague@example.com";
  const invitation = await inviteStaff(manager, { name: "Al", email, role: "sales" });
  expect((await stored(email)).locale).toBe("fr");
  const id = await setPasswordByLink(token(invitation), "a long password", "en");
  await setPasswordByLink(token(await renewLink(manager, id)), "another password", "fr");
  expect((await stored(email)).locale).toBe("en");
});

describe("a customer on the wrong account", () => {
  it("is invited again on the right one, once confirmed, and the first link stops", async () => {
    const email = "pending@example.com";
    const first = await invite(sales, email, wrong);
    await expect(invite(sales, email, right)).rejects.toMatchObject({
      field: "move",
      values: { account: "Wrong" },
    });
    const second = await invite(sales, email, right, true);
    expect(await peekLink(token(first))).toBeNull();
    expect(await peekLink(token(second))).toMatchObject({ user: { email } });
    expect((await stored(email)).accountId).toBe(right.id);
  });

  it("takes a manager once they have a password, and is signed out", async () => {
    const { id, email } = await makeCustomer(wrong.id);
    const session = await openSession(id);
    await expect(invite(sales, email, right, true)).rejects.toMatchObject({
      key: "users.moveNeedsManager",
    });
    await expect(moveCustomer(sales, id, right.id)).rejects.toThrow(NotFoundError);
    await moveCustomer(manager, id, right.id);
    expect(await sessionActor(session)).toBeNull();
    expect((await stored(email)).accountId).toBe(right.id);
  });

  it("stays deactivated when moved, but not when a manager invites them again", async () => {
    const { id, email } = await makeCustomer(right.id, { active: false });
    await moveCustomer(manager, id, wrong.id);
    expect((await stored(email)).active).toBe(false);
    await invite(manager, email, right, true);
    expect(await stored(email)).toMatchObject({ active: true, accountId: right.id });
  });

  it("is never a colleague", async () => {
    await expect(invite(manager, sales.email, right, true)).rejects.toMatchObject({
      key: "users.emailTaken",
    });
    await expect(moveCustomer(manager, sales.id, right.id)).rejects.toThrow(NotFoundError);
  });
});

describe("a change of email address", () => {
  it("sends a pending invitation again, and voids the first", async () => {
    const first = await invite(sales, "typo@example.com", right);
    const second = await changeEmail(
      sales,
      (await stored("typo@example.com")).id,
      "jo@example.com",
    );
    expect(await peekLink(token(first))).toBeNull();
    expect(await peekLink(token(second))).toMatchObject({ user: { email: "jo@example.com" } });
  });

  it("otherwise takes a manager, ends sessions and links, and keeps the password", async () => {
    const { id } = await makeCustomer(right.id);
    const [session, reset] = [await openSession(id), await renewLink(manager, id)];
    for (const other of [id, manager.id]) {
      await expect(changeEmail(sales, other, "new@example.com")).rejects.toThrow(NotFoundError);
    }
    await expect(changeEmail(manager, id, sales.email)).rejects.toMatchObject({ field: "email" });
    expect(await sessionActor(session)).toMatchObject({ id });
    await changeEmail(manager, id, "new@example.com");
    expect([await sessionActor(session), await peekLink(token(reset))]).toEqual([null, null]);
    expect(await stored("new@example.com")).toMatchObject({ id, passwordHash: "unusable" });
  });
});
