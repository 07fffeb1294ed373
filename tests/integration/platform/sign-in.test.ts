import { beforeAll, describe, expect, it } from "vitest";
import { authenticate } from "@/lib/platform/auth/authenticate";
import { peekLink } from "@/lib/platform/auth/links";
import { hashPassword } from "@/lib/platform/auth/password";
import { closeSession, openSession, sessionActor } from "@/lib/platform/auth/sessions";
import { setUp } from "@/lib/desk/company/set-up";
import { setupLinkIfEmpty } from "@/lib/desk/company/setup-link";
import { config } from "@/lib/platform/config";
import { db } from "@/lib/platform/database/client";
import { demoUserId } from "@/lib/entry/demo/sign-in";
import { NotFoundError } from "@/lib/formats/errors";
import { changeUser } from "@/lib/desk/users/change-user";
import { inviteCustomer, inviteStaff, renewLink } from "@/lib/desk/users/invite";
import { changePassword, setPasswordByLink } from "@/lib/desk/users/passwords";
import { resetLinkForManager } from "@/lib/desk/users/recover";
import { makeAccount, makeManager, makeSales } from "../../support/factories";

const password = "correct horse battery";
const tokenOf = (link) => new URL(link).searchParams.get("token");
const refusal = (promise) =>
  promise.then(
    () => "accepted",
    (error) => error.key,
  );
const withPassword = async () => makeSales({ passwordHash: await hashPassword(password) });
let manager;

beforeAll(async () => {
  const [link, spare] = [await setupLinkIfEmpty(), await setupLinkIfEmpty()];
  const first = {
    company: "Test",
    name: "First",
    email: "first@example.com",
    password,
    locale: "en",
  };
  manager = { id: await setUp({ ...first, token: tokenOf(link) }), role: "manager", spare };
});

describe("first start", () => {
  it("stores an argon2id hash, and leaves no set-up link alive", async () => {
    const user = await db.user.findUnique({ where: { id: manager.id } });
    expect(user).toMatchObject({
      role: "manager",
      passwordHash: expect.stringMatching(/^\$argon2id\$/),
    });
    expect(await peekLink(tokenOf(manager.spare))).toBeNull();
    expect(await setupLinkIfEmpty()).toBeNull();
  });

  it("has no sign-in by role outside the demo", async () => {
    await makeSales({ email: "sales@example.com" });
    await expect(demoUserId("sales")).rejects.toThrow(NotFoundError);
  });
});

describe("signing in", () => {
  it("answers a wrong password, an unknown address and a deactivated user alike", async () => {
    const [user, gone] = [await withPassword(), await withPassword()];
    await changeUser(manager, gone.id, { name: gone.name, active: false });
    const attempts = [
      { email: user.email, password: "wrong" },
      { email: "nobody@example.com", password },
      { email: gone.email, password },
    ];
    for (const attempt of attempts) {
      expect(await refusal(authenticate(attempt, "a"))).toBe("auth.wrongCredentials");
    }
    expect(await authenticate({ email: user.email, password }, "a")).toBe(user.id);
  });

  const guess = (email, addresses) =>
    Promise.all(addresses.map((from) => refusal(authenticate({ email, password: "wrong" }, from))));
  const stopped = (answers) => answers.filter((key) => key === "auth.tooMany").length;

  it("stops one network at ten failures, sent at once, with or without an account", async () => {
    const oneSubscriber = Array.from({ length: 12 }, (_, n) => `2001:db8:0:1::${n}`);
    for (const email of [(await withPassword()).email, "unknown@example.com"]) {
      expect(stopped(await guess(email, oneSubscriber))).toBe(2);
      const right = authenticate({ email, password }, "2001:db8:0:1:ffff::");
      expect(await refusal(right)).toBe("auth.tooMany");
    }
  });

  it("lets the user in from elsewhere, however long one stranger goes on", async () => {
    const user = await withPassword();
    await guess(user.email, Array(110).fill("203.0.113.1"));
    expect(await authenticate({ email: user.email, password }, "203.0.113.2")).toBe(user.id);
  });

  it("stops everyone at a hundred failures, until a new password is chosen", async () => {
    const { id, email } = await withPassword();
    const many = Array.from({ length: 101 }, (_, n) => `198.51.100.${n % 11}`);
    expect(stopped(await guess(email, many))).toBe(1);
    expect(await refusal(authenticate({ email, password }, "c"))).toBe("auth.tooMany");
    await setPasswordByLink(tokenOf((await renewLink(manager, id)).secret), password);
    expect(await authenticate({ email, password }, many[0])).toBe(id);
  });
});

describe("a session", () => {
  it("ends with sign-out, expiry, deactivation or a new password", async () => {
    const endings = [
      (user, id) => closeSession(id),
      (user, id) => db.session.update({ where: { id }, data: { expiresAt: new Date(0) } }),
      (user) => changeUser(manager, user.id, { name: user.name, active: false }),
      (user) => changePassword(user, password, "another long password"),
    ];
    for (const end of endings) {
      const user = await withPassword();
      const id = await openSession(user.id);
      expect(await sessionActor(id)).toEqual(user);
      await end(user, id);
      expect(await sessionActor(id)).toBeNull();
    }
  });

  it("follows a change of role", async () => {
    const user = await makeManager();
    const id = await openSession(user.id);
    await changeUser(manager, user.id, { name: user.name, role: "sales", active: true });
    expect((await sessionActor(id)).role).toBe("sales");
  });
});

describe("links", () => {
  const invite = async (email) =>
    (await inviteStaff(manager, { name: "New", email, role: "sales", locale: "fr" })).secret;

  it("come from the configured address, are stored hashed and work once", async () => {
    const link = await invite("once@example.com");
    expect(new URL(link).origin).toBe(new URL(config().appUrl).origin);
    expect(JSON.stringify(await db.accessToken.findMany())).not.toContain(tokenOf(link));
    const uses = await Promise.all(
      [1, 2].map(() => refusal(setPasswordByLink(tokenOf(link), password))),
    );
    expect(uses.sort()).toEqual(["accepted", "auth.linkSpent"]);
  });

  it("expire, and give way to a newer one", async () => {
    const first = await invite("late@example.com");
    const { id } = await db.user.findUnique({ where: { email: "late@example.com" } });
    const second = (await renewLink(manager, id)).secret;
    expect(await refusal(setPasswordByLink(tokenOf(first), password))).toBe("auth.linkSpent");
    await db.accessToken.updateMany({
      where: { userId: id },
      data: { expiresAt: new Date(Date.now() - 1) },
    });
    expect(await refusal(setPasswordByLink(tokenOf(second), password))).toBe("auth.linkSpent");
  });

  it("cannot be made by sales for someone who already has access", async () => {
    const [sales, account] = [await makeSales(), await makeAccount()];
    const email = "buyer@example.com";
    const { secret } = await inviteCustomer(sales, { name: "Buyer", email, accountId: account.id });
    const buyerId = await setPasswordByLink(tokenOf(secret), password);
    await expect(renewLink(sales, buyerId)).rejects.toThrow(NotFoundError);
    await expect(renewLink(sales, manager.id)).rejects.toThrow(NotFoundError);
  });

  it("let a locked-out manager back in", async () => {
    const email = "first@example.com";
    for (let n = 0; n < 11; n++) await refusal(authenticate({ email, password: "x" }, "d"));
    await setPasswordByLink(
      tokenOf(await resetLinkForManager("First@example.com")),
      "a fresh password",
    );
    expect(await authenticate({ email, password: "a fresh password" }, "d")).toBe(manager.id);
    expect(await refusal(resetLinkForManager("sales@example.com"))).toBe("users.noSuchManager");
  });
});

it("keeps one manager when the last two remove each other at once", async () => {
  const other = await makeManager();
  const answers = await Promise.all([
    refusal(changeUser(manager, other.id, { name: "A", active: false })),
    refusal(changeUser(other, manager.id, { name: "B", role: "sales", active: true })),
  ]);
  expect(answers.sort()).toEqual(["accepted", "users.lastManager"]);
  expect(await db.user.count({ where: { role: "manager", active: true } })).toBe(1);
});
