import { expect, signIn, test } from "./support/fixtures";

test.use({ javaScriptEnabled: false });

test("a manager chooses a period, downloads a table and opens a figure", async ({ page }) => {
  await signIn(page, "manager");
  await page.getByRole("link", { name: "Reports" }).click();
  await page.getByRole("link", { name: "Reasons for losing" }).click();
  await page.getByLabel("From", { exact: true }).fill("2020-01-01");
  await page.getByRole("button", { name: "Show" }).click();

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "CSV for Excel" }).click();
  expect((await download).suggestedFilename()).toMatch(/^Reasons for losing 2020-01-01 .*\.csv$/);

  const count = page.getByRole("row", { name: "Expired, no answer" }).getByRole("link").first();
  const expired = Number(await count.innerText());
  await count.click();
  await expect(page.getByText("Reason: Expired, no answer.")).toBeVisible();
  await expect(page.locator("tbody tr")).toHaveCount(expired);
  await page.getByRole("link", { name: "Show all" }).click();
  await expect(page).toHaveURL(/\/quotes$/);
});

test("a customer filters by the day sent, and never by a figure", async ({ page }) => {
  await signIn(page, "customer");
  await page.goto("/quotes?figure=lost&reason=technical&brand=name:Nobody");
  await expect(page.getByRole("link", { name: "Line 2 extension" }).first()).toBeVisible();
  await expect(page.getByRole("columnheader", { name: "Sent on" })).toBeVisible();
  await page.getByLabel("to", { exact: true }).fill("2020-01-01");
  await page.getByRole("button", { name: "Filter" }).click();
  await expect(page.getByText("Nothing matches")).toBeVisible();
});
