import { expect, onTestFinished, test } from "vitest";
import { readMigrations } from "@/lib/platform/database/migrate";
import { newDatabase, query } from "@/tests/support/databases";
import { startSmtp } from "@/tests/support/mail/server";
import { createAccount, portalForTest, setUpCompany } from "./support/installation";
import { Visitor } from "./support/visitor";

test("two instances on one database: one migration run, shared sessions, each mail once", async () => {
  const smtp = await startSmtp();
  onTestFinished(async () => void (await smtp.stop()));
  const env = { DATABASE_URL: await newDatabase("empty"), SMTP_URL: smtp.url, LOG_LEVEL: "debug" };
  const [first, second] = await Promise.all([
    portalForTest(["start"], { env }),
    portalForTest(["start"], { env }),
  ]);
  const logs = first.output.stderr + second.output.stderr;
  expect(logs.match(/"msg":"migrated"/g)).toHaveLength(readMigrations().length);

  const onFirst = await setUpCompany(first);
  const onSecond = new Visitor(second.url, new Map(onFirst.cookies));
  const accountId = await createAccount(onFirst, "Shared account");
  expect((await onSecond.get(`/accounts/${accountId}`)).text).toContain("Shared account");

  // Each form is drawn by one instance and posted to the other, as behind a load balancer.
  const invitees = Array.from({ length: 12 }, (_, index) => `invitee${index + 10}@example.com`);
  await Promise.all(
    invitees.map(async (email, index) => {
      const [draws, takes] = index % 2 ? [onFirst, onSecond] : [onSecond, onFirst];
      await takes.submit(await draws.get("/settings/users"), 'name="email"', {
        name: "Test",
        email,
      });
    }),
  );
  const sent = `SELECT FROM "Mail" WHERE status = 'sent'`;
  await expect.poll(() => query(env.DATABASE_URL, sent)).toHaveLength(invitees.length);

  await onFirst.submit(await onFirst.get("/"), "Sign out");
  expect((await onSecond.get("/accounts")).path).toMatch(/^\/sign-in/);

  await Promise.all([first.stop(), second.stop()]);
  expect(smtp.received.flatMap(({ to }) => to).sort()).toEqual(invitees);
});
