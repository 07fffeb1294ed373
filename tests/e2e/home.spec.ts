import { expect, signIn, test } from "./support/fixtures";

const card = (page, name) =>
  page.locator("section").filter({ has: page.getByRole("heading", { name, exact: true }) });

test.use({ javaScriptEnabled: false });

test("a manager sees the figures and what waits for approval", async ({ page }) => {
  await signIn(page, "manager");
  await expect(card(page, "Open value")).toContainText(/€[\d,]+\.\d\d/);
  await expect(card(page, "Win rate").getByRole("listitem")).toHaveCount(6);
  await expect(card(page, "Waiting for your approval")).toContainText("Marché annuel des pompes");
  const part = card(page, "Orders and top parts").getByRole("link").first();
  const code = await part.innerText();
  await part.click();
  await expect(card(page, code)).toContainText("List price");
});

test("a salesperson sees what is about to expire, and no figures", async ({ page }) => {
  await signIn(page, "sales");
  await expect(card(page, "Open value")).toHaveCount(0);
  await card(page, "To follow up today").getByRole("link", { name: "Conveyors, hall C" }).click();
  await expect(page).toHaveURL(/\/quotes\/[\da-f-]+$/);
});

test("a customer sees the quotes to answer, and no draft", async ({ page }) => {
  await signIn(page, "customer");
  await expect(card(page, "Quotes to answer")).toContainText("Line 2 extension");
  expect(await page.content()).not.toMatch(/Line 3 drives|Minoterie/);
});

test("the search box decodes a code, and a measured belt finds its own", async ({ page }) => {
  await signIn(page, "sales");
  await page.getByRole("searchbox", { name: "Search everything" }).fill("480h200");
  await page.keyboard.press("Enter");
  await expect(card(page, "480 H 200")).toContainText("1,219.2");
  await page.goto("/search?section=B&lengthMm=long&measured=inside");
  await expect(page.getByRole("alert")).toContainText(/Length.*is not a length/);
  await page.goto("/search?section=B&lengthMm=1+520&measured=inside");
  await expect(card(page, "B 60")).toContainText("1,524");
});
