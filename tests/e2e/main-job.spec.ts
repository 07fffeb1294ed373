import fs from "node:fs/promises";
import { readPdf } from "@/tests/support/papers";
import { press } from "./support/draft";
import { expect, signIn, test } from "./support/fixtures";
import { createAccount, inviteCustomer, takeUpInvitation } from "./support/people";
import { driveCard, partCodes, sizeWorkedExample } from "./support/sizing";

const codes = ["21 H 200 F", "60 H 200", "480 H 200"];

async function expectPaperAndPdf(page, address, title) {
  await page.goto(address);
  const paper = page.getByRole("article");
  await expect(paper.getByRole("heading", { level: 2 })).toHaveText(title);
  const link = await page.getByRole("link", { name: "Open the PDF" }).getAttribute("href");
  const { text } = await readPdf(await (await page.request.get(link)).body());
  for (const code of codes) {
    await expect(paper).toContainText(code);
    expect(text).toContain(code);
  }
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a drive is sized, saved, quoted, printed, accepted and exported", async ({ page }) => {
      const id = crypto.randomUUID().slice(0, 8);
      const account = `Test fans ${id}`;
      await signIn(page, "sales");
      await createAccount(page, account);
      const invitation = await inviteCustomer(page, `${id}@example.com`);

      await sizeWorkedExample(page);
      await expect(driveCard(page)).toContainText(/343\.3\smm/);
      const drives = page.getByRole("region", { name: "All drives" }).locator("tbody tr");
      await expect(drives.first()).toContainText("Recommended");
      const articles = await driveCard(page).locator("tbody td:nth-child(2) .code").allInnerTexts();
      expect(articles).toHaveLength(codes.length);
      await page.getByLabel("Customer account").fill(account);
      await press(page, "Save");
      await page.waitForURL("/designs/*");
      const design = page.url().split("#")[0];

      await page
        .locator("form", { has: page.locator("[name=designId]") })
        .getByRole("button")
        .click();
      await press(page, "Issue");
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(/^DEV-\d{4}-\d{5}$/);
      const quote = page.url().split(/[?#]/)[0];
      await expectPaperAndPdf(page, `${quote}/print`, "Quote");
      await expectPaperAndPdf(page, `${quote}/bom`, "Bill of materials");

      await signIn(page, "customer");
      for (const address of [design, quote]) {
        expect((await page.goto(address)).status()).toBe(404);
        await expect(page.getByRole("heading")).toHaveText("Page not found");
      }

      await takeUpInvitation(page, invitation);
      await page.goto(design);
      await expect(partCodes(page)).toHaveText(codes);
      await page.goto(quote);
      await page.getByLabel("Order reference").fill("PO-1");
      await page.getByRole("button", { name: /^Accept/ }).click();
      await expect(page.getByRole("main")).toContainText("with order reference PO-1");

      await signIn(page, "manager");
      await page.goto(`/orders?account=${id}`);
      await press(page, "Export 1 order");
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("link", { name: "CSV for Excel" }).click(),
      ]);
      const [, ...rows] = (await fs.readFile(await file.path(), "utf8")).trim().split("\r\n");
      expect(rows).toEqual(articles.map((code) => expect.stringContaining(`,${code},`)));
    });
  });
}
