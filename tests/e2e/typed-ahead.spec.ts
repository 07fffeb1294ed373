// What is typed while a form's answer is awaited outlives that answer.
import { press, slowDown } from "./support/draft";
import { expect, signIn, test } from "./support/fixtures";
import { driveCard, fillFields } from "./support/sizing";

test("in a form that is refused", async ({ page }) => {
  await signIn(page, "sales");
  await page.goto("/accounts/new", { waitUntil: "networkidle" });
  await slowDown(page, 1000);
  await press(page, "Create the account");
  const number = page.getByLabel("Customer number");
  await number.pressSequentially("C77");
  await expect(page.getByLabel("Company name")).toHaveAttribute("aria-invalid", "true");
  await page.keyboard.type("88");
  await expect(number).toHaveValue("C7788");
});

test("in a form that is saved", async ({ page }) => {
  await signIn(page, "sales");
  await page.goto("/designs");
  await page.locator("tbody a[href^='/designs/']").first().click();
  const form = page.locator("form", { has: page.locator("textarea[name=text]") });
  const [comment, first] = [form.getByRole("textbox"), crypto.randomUUID()];
  await comment.fill(first);
  await slowDown(page, 1000);
  await form.getByRole("button").last().click();
  await comment.fill("A second thought");
  await expect(page.getByRole("listitem").filter({ hasText: first })).toBeVisible();
  await expect(comment).toHaveValue("A second thought");
});

test("in the sizing form, whose answer is another address; then Enter makes the quote", async ({
  page,
}) => {
  await signIn(page, "sales");
  await page.goto("/size", { waitUntil: "networkidle" });
  await fillFields(page, { "Motor power": "11", "Motor speed": "1450", "Driven speed": "960" });
  await page.getByLabel("Driven machine").selectOption("fan-centrifugal");
  await slowDown(page, 1000);
  await press(page, "Size the drive");
  const centres = page.getByRole("textbox", { name: /^Centre distance/ });
  await centres.fill("610");
  await expect(driveCard(page)).toBeVisible();
  await expect(centres).toHaveValue("610");
  await expect(centres).toBeFocused();

  await page.unrouteAll({ behavior: "wait" });
  await centres.press("Enter");
  await expect(driveCard(page)).toContainText("610 mm");
  await page.getByLabel("Design name").fill(crypto.randomUUID());
  await page.getByLabel("Customer account").fill("C1002");
  await page.keyboard.press("Enter");
  await page.waitForURL(/\/quotes\//);
});
