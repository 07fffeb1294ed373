// An installation of its own, with the sample data and a mail server.
import fs from "node:fs";
import path from "node:path";
import PostalMime from "postal-mime";
import { hashPassword } from "@/lib/platform/auth/password";
import { withConnection } from "@/lib/platform/database/server/connect";
import { openEmbedded } from "@/lib/platform/database/server/embedded";
import { startPortal, temporaryFolder } from "@/tests/support/processes";
import { startSmtp } from "@/tests/support/mail/server";
import { newDraft, press } from "./support/draft";
import { expect, test as base } from "./support/fixtures";
import { password } from "./support/people";

const test = base.extend({
  mailed: [
    async ({}, run) => {
      const [smtp, folder] = [await startSmtp(), temporaryFolder()];
      // The demo sends no mail, so its data is served as a real installation's.
      await (await startPortal(["demo", "--data", folder])).stop();
      const data = path.join(folder, "demo");
      const database = await openEmbedded(data);
      const hash = await hashPassword(password);
      await withConnection(database.url, (client) =>
        client.query(`UPDATE "User" SET "passwordHash" = $1`, [hash]),
      );
      const portal = await startPortal(["start", "--data", data, "--workers", "1"], {
        env: { SMTP_URL: smtp.url },
      });
      await run({ url: portal.url, received: smtp.received });
      await portal.stop();
      await database.close();
      await smtp.stop();
      fs.rmSync(folder, { recursive: true });
    },
    { scope: "worker", timeout: 180_000 },
  ],
  baseURL: ({ mailed }, run) => run(mailed.url),
  signInAs: ({}, run) =>
    run(async (page, role) => {
      await page.goto("/sign-in");
      await page.getByLabel("Email address").fill(`${role}@example.com`);
      await page.getByLabel("Password").fill(password);
      await press(page, "Sign in");
      await page.waitForURL("/");
    }),
});

async function mailTo({ received }, address, subject) {
  const find = async () => {
    const mails = await Promise.all(
      received.filter(({ to }) => to.includes(address)).map(({ raw }) => PostalMime.parse(raw)),
    );
    return mails.find((mail) => subject.test(mail.subject));
  };
  await expect.poll(find, { timeout: 45_000 }).toBeDefined();
  return find();
}

const pdf = {
  name: "order.pdf",
  mimeType: "application/pdf",
  buffer: Buffer.from("%PDF-1.4 sample"),
};

test("a message goes on Enter, part of the quote is ordered, and a second buyer is told", async ({
  pageAs,
  browser,
  mailed,
}) => {
  const sales = await pageAs("sales");
  await newDraft(sales);
  for (const entry of ["12 x SPB 2500", "6 x SPA 1250"]) await sales.keyboard.type(`${entry}\n`);
  await expect(sales.getByLabel(/^Unit price/).last()).not.toHaveValue("");
  await expect(sales.getByRole("status").filter({ hasText: "Saved" })).toBeVisible();
  await press(sales, "Send");
  await expect(sales.getByRole("button", { name: "Send", exact: true })).toBeFocused();
  await sales.getByLabel("Personal note").fill("As promised.");
  await expect(sales.getByRole("article")).toContainText("Hello, As promised. Please find");
  await sales.getByLabel("Copy to").fill("works@example.com");
  await sales.keyboard.press("Enter");
  await expect(sales.getByRole("button", { name: "Revise" })).toBeInViewport();
  const link = /http\S+/.exec((await mailTo(mailed, "works@example.com", /^Quote/)).text)[0];

  const late = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  await late.goto(link);
  const buyer = await (
    await browser.newContext({ viewport: { width: 390, height: 800 } })
  ).newPage();
  await buyer.goto(link);
  await buyer.getByText("Order part of it").click();
  await buyer.getByLabel("SPB 2500").fill("4");
  await expect(buyer.getByText("will go as a request")).toBeVisible();
  await buyer.getByLabel("SPB 2500").fill("0");
  await buyer.getByText("Attach the purchase order").click();
  await buyer.getByLabel("Purchase order", { exact: true }).setInputFiles(pdf);
  await buyer.getByLabel("Your name").first().fill("Sample buyer");
  await press(buyer, "Accept the quote");
  // Refused for its reference: the quantities and the file stay.
  await expect(buyer.getByLabel("Order reference")).toHaveAttribute("aria-invalid", "true");
  await buyer.getByLabel("Order reference").fill("PO-FIRST");
  await press(buyer, "Accept the quote");
  await expect(buyer.getByRole("status")).toContainText(/PO-FIRST.*SPB 2500\s*not ordered/);
  await expect(buyer.getByRole("link", { name: "order.pdf" })).toBeVisible();

  await late.getByLabel("Your name").first().fill("Sample colleague");
  await late.getByLabel("Order reference").fill("PO-SECOND");
  await press(late, "Accept the quote");
  await expect(late.getByRole("alert")).toContainText(
    "already been accepted, so that was not done",
  );
  await expect(late.getByRole("main")).not.toContainText(/thank you/i);

  await sales.reload();
  await press(sales, "Order again");
  await expect(sales.getByText("No price has changed.").first()).toBeVisible();
  await expect(sales.getByLabel(/^Quantity/)).toHaveCount(1);
});

test("a salesperson notes a call from Home, and reminds another customer", async ({
  pageAs,
  mailed,
}) => {
  const sales = await pageAs("sales");
  const calls = sales.locator("section", { hasText: "To follow up today" });
  const row = (title) => calls.getByRole("listitem").filter({ hasText: title });
  await expect(
    row("Belts for the year").getByRole("link", { name: "04 65 71 00 10" }),
  ).toBeVisible();
  await row("Belts for the year").getByRole("textbox").fill("Back on Monday");
  await sales.keyboard.press("Enter");
  await expect(row("Belts for the year")).toHaveCount(0);
  await row("Conveyors, hall C").getByRole("button", { name: "Send a reminder" }).click();
  await expect(row("Conveyors, hall C")).toHaveCount(0);
  expect((await mailTo(mailed, "purchasing5@example.com", /^Reminder/)).text).toContain(
    "/offer?token=",
  );
});

for (const javaScriptEnabled of [true, false]) {
  test(`a customer orders by code, ${javaScriptEnabled ? "with" : "without"} JavaScript`, async ({
    pageAs,
  }) => {
    const customer = await pageAs("customer", {
      javaScriptEnabled,
      viewport: { width: 390, height: 800 },
    });
    await customer.goto("/search?q=SPZ1250");
    await customer
      .getByRole("button", { name: /^Order / })
      .first()
      .click();
    await customer.getByLabel("Codes and quantities").fill("2 x SPA 1250");
    await press(customer, "Add");
    await expect(customer.getByLabel("Quantity of SPA 1250")).toHaveValue("2");
    await customer.getByLabel("Quantity of SPZ 1250").fill("3");
    await customer.getByLabel("Order reference").fill("PO-DIRECT");
    await customer.getByLabel("Codes and quantities").fill("SPA 1250");
    await press(customer, "Place the order");
    await expect(customer.getByRole("main").getByRole("alert")).toContainText("has been added");
    await expect(customer.getByLabel("Quantity of SPA 1250")).toHaveValue("3");
    await expect(customer.getByLabel("Codes and quantities")).toHaveValue("");
    await customer.getByLabel("Quantity of SPA 1250").fill("1");
    await press(customer, "Place the order");
    await expect(customer.getByRole("main").getByRole("alert")).toContainText(
      "Nothing is ordered yet",
    );
    await press(customer, "Place the order");
    await expect(customer.getByRole("status").first()).toContainText("order reference PO-DIRECT");
    await expect(
      customer.getByRole("row", { name: /SPZ 1250/ }).getByRole("cell", { name: "Qty 3" }),
    ).toBeVisible();
  });
}
