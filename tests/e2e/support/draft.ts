import { expect } from "./fixtures";

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const entry = (page) => page.getByLabel("Add to the quote");
export const line = (page, name) => page.getByRole("group", { name, exact: true });
export const totals = (page) => page.getByRole("region", { name: "Totals" });
export const saved = (page) =>
  expect(totals(page).getByText("Saved", { exact: true })).toBeVisible();

export const lineNames = (page) =>
  page
    .locator("[data-block][role=group]")
    .evaluateAll((rows) => rows.map((row) => row.getAttribute("aria-label")));

/** From the page of the sample customer, who has 5 % off. Returns the draft's address. */
export async function newDraft(page) {
  await page.goto("/accounts?q=C1001");
  await page.getByRole("link", { name: "Sample Fan Works" }).click();
  await press(page, "New quote");
  await expect(entry(page)).toBeFocused();
  return page.url().split(/[?#]/)[0];
}

export async function addLines(page, ...entries) {
  for (const text of entries) {
    await entry(page).fill(text);
    await entry(page).press("Enter");
    await saved(page);
  }
}

export async function addFreeLine(page, text, unitPrice) {
  await entry(page).fill(text);
  await page.getByText("Other", { exact: true }).click();
  await press(page, "Free line");
  const price = page.locator("[data-block]").last().getByLabel("Unit price");
  await price.fill(unitPrice);
  await price.press("Enter");
  await saved(page);
}

export async function chooseFromMenu(page, name, action) {
  await press(page, `Actions for ${name}`);
  await page.getByRole("button", { name: action }).click();
  await expect(totals(page)).not.toContainText("Saving");
}

/** Holds every request back, as a poor line does. */
export function slowDown(page, ms) {
  return page.route("**/*", async (route) => {
    await new Promise((resolve) => setTimeout(resolve, ms));
    await route.fallback();
  });
}
