import fs from "node:fs/promises";
import { expect, signIn, test } from "./support/fixtures";

async function download(page, link) {
  const [file] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return { name: file.suggestedFilename(), text: await fs.readFile(await file.path(), "utf8") };
}

// Each run has a sample account of its own, whose waiting order no other test touches.
for (const [javaScriptEnabled, account] of [
  [true, "C1003"],
  [false, "C1004"],
]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a manager exports an account's new orders once, and downloads them again", async ({
      page,
    }) => {
      await signIn(page, "manager");
      await page.goto("/orders");
      await page.getByLabel("Customer account").fill(account);
      await page.getByRole("button", { name: "Update the list" }).click();
      await page.waitForURL(/account=/);
      const selection = page.url();
      const number = await page.getByRole("link", { name: /^DEV-/ }).innerText();
      await page.getByRole("button", { name: "Export 1 order" }).click();
      const file = await download(page, page.getByRole("link", { name: "CSV for Excel" }));
      expect(file.name).toMatch(/^orders-\d+\.csv$/);
      expect(file.text).toMatch(new RegExp(`^\ufeffQuote,.*\r\n${number},1,[\\d-]+,${account},`));

      if (!javaScriptEnabled) {
        await page.getByRole("link", { name: "Set the articles" }).click();
        await page.getByLabel("Carriage article").fill("PORT");
        await page.getByRole("button", { name: "Save" }).click();
        const odoo = await download(page, page.getByRole("link", { name: "Odoo CSV" }));
        expect(odoo.text).toMatch(/_l\d+,PORT,/);
        await expect(page.getByText("No carriage article is set")).toBeHidden();
      }

      await page.goto(selection);
      await expect(page.getByText("Nothing matches.")).toBeVisible();
      await page.goto(`/orders/batches?q=${number}`);
      expect(await download(page, page.getByRole("link", { name: /^CSV/ }).last())).toEqual(file);
    });
  });
}

test("a list that no longer matches the form cannot be exported", async ({ page }) => {
  await signIn(page, "manager");
  await page.goto("/orders?source=accepted");
  await expect(async () => {
    await page.getByLabel("Rows").selectOption("totals");
    await expect(page.getByRole("status")).toContainText("Update the list", { timeout: 1000 });
  }).toPass();
  await expect(page.locator("[inert] button")).toContainText("Export");
});

test("a wrong filter is named, and nothing can be exported with it", async ({ page }) => {
  await signIn(page, "manager");
  await page.goto("/orders?from=2026-02-01&to=2026-01-01");
  await expect(page.getByLabel("To", { exact: true })).toHaveAccessibleDescription(
    "The period ends before it starts.",
  );
  await page.goto("/orders?account=nobody+at+all");
  await expect(page.getByLabel("Customer account")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByRole("button", { name: /^Export/ })).toHaveCount(0);
});
