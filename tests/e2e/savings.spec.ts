import { expect, signIn, test } from "./support/fixtures";
import { fillFields } from "./support/sizing";

test.use({ javaScriptEnabled: false });

test("a site is surveyed and mended, and one of its drives is quoted with cogged belts", async ({
  page,
}) => {
  await signIn(page, "sales");
  await page.goto("/enquiries");
  await page.getByLabel("Customer account").fill("C1004");
  await page.getByLabel("File").setInputFiles("tests/fixtures/files/survey.csv");
  await page.getByRole("button", { name: "Read the list" }).click();
  await expect(page.getByRole("row", { name: "V-102" })).toContainText("Overloaded");

  await page.getByRole("link", { name: "Fix P-401" }).click();
  await page.getByLabel("Belt code").fill("SPZ 1400");
  await page.getByRole("button", { name: "Check the drive" }).click();
  await page.getByRole("button", { name: "Use for row 6" }).click();
  await expect(page.getByRole("row", { name: "P-401" })).toContainText("3 × SPZ 1400");

  await fillFields(page, { "Days a year": "300" });
  await page.getByRole("button", { name: "Update the estimate" }).click();
  const report = new URL(page.url()).pathname;
  expect((await page.request.get(`${report}/pdf`)).headers()["content-type"]).toBe(
    "application/pdf",
  );
  await page.getByRole("button", { name: "Quote what is ticked" }).click();
  await expect(page).toHaveURL(/\/quotes\//);

  await page.goto(report);
  await page.getByRole("link", { name: "V-101" }).click();
  await page.getByLabel("Price of energy").fill("0.1");
  await page.getByRole("button", { name: "Update the estimate" }).click();
  // 12 kW × 24 h × 300 days × (1 / 0.93 − 1 / 0.95).
  const cogged = page.getByRole("region", { name: "Cogged belts" });
  await expect(cogged).toContainText(/1,956\skWh.*€195\.60/);
  await cogged.getByRole("button", { name: "Quote" }).click();
  await expect(page).toHaveURL(/\/quotes\//);
  await expect(page.locator("main")).toContainText("XPA 2000");
});
