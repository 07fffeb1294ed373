import { line } from "./support/draft";
import { expect, signIn, test } from "./support/fixtures";
import { fillFields } from "./support/sizing";

test.use({ javaScriptEnabled: false, viewport: { width: 390, height: 844 } });

test("a fitter measures a worn belt, and orders a set from the first screen", async ({ page }) => {
  await signIn(page, "customer");
  await page.goto("/search");
  await page.getByRole("link", { name: /Name the belt/ }).click();
  await fillFields(page, { Width: "16", Height: "13", "Outside length": "long" });
  await page.getByLabel("Number of belts").fill("4");
  await page.getByRole("button", { name: "Name the belt" }).click();
  const length = page.getByLabel("Outside length");
  await expect(length).toHaveAccessibleDescription(/is not a length/);
  await length.fill("2 530");
  await page.getByRole("button", { name: "Name the belt" }).click();

  await expect(page.getByRole("status")).toContainText("US twin");
  await expect(page.locator("main")).not.toContainText(/\d in stock/);
  const order = page.getByRole("listitem").filter({ hasText: "SPB 2500" }).getByRole("button");
  await expect(order.first()).toBeInViewport();
  await order.first().click();
  await expect(page).toHaveURL("/order");
  await expect(page.getByLabel(/Quantity.*SPB.?2500/)).toHaveValue("4");
  await page.getByRole("button", { name: /Remove.*SPB.?2500/ }).click();
});

test("a salesperson checks a drive on SPB 180, and quotes the same belts", async ({ page }) => {
  await signIn(page, "sales");
  await page.goto(
    "/check?motorKw=22&driverRpm=1450&machine=fan-centrifugal&driverCode=SPB+180&drivenCode=SPB+250&beltCode=SPB+2500",
  );
  const count = page.getByLabel("Number of belts").first();
  await expect(count).toHaveAccessibleDescription(/Give the number of belts/);
  await count.fill("4");
  await page.getByRole("button", { name: "Check the drive" }).click();

  const same = page
    .locator("section")
    .filter({ has: page.getByRole("heading", { name: "The same belts again" }) });
  await expect(same).toContainText(/4 × SPB 2500.*in stock/);
  await same.getByLabel("Add articles to").selectOption("");
  await same.getByRole("button", { name: "Quote 4" }).first().click();
  await page.getByLabel("Customer account").fill("C1003");
  await page.getByRole("button", { name: /^Create/ }).click();
  await expect(line(page, "SPB 2500").getByLabel(/^Quantity/)).toHaveValue("4");
});
