import type { Page } from "@playwright/test";
import { expect } from "./fixtures";

/** The drive shown in full, on the sizing, checking and design pages. */
export const driveCard = (page: Page) => page.getByRole("region", { name: "Drive", exact: true });

export const partCodes = (page: Page) =>
  page.getByRole("region", { name: "Parts" }).locator("tbody td:first-child .code");

export const openFold = (page: Page, title: string) =>
  page.locator("summary").getByText(title, { exact: true }).click();

export async function fillFields(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    await page.getByRole("textbox", { name: new RegExp(`^${label}`) }).fill(value);
  }
}

/** Types the worked example of VECO technical sheet 12003, and checks the answer. */
export async function sizeWorkedExample(page: Page): Promise<void> {
  await page.goto("/size");
  await openFold(page, "Service");
  await openFold(page, "Shafts");
  await fillFields(page, {
    "Motor power": "11",
    "Motor speed": "1 450",
    "Driven speed": "4100",
    "Centre distance": "350",
    "Absorbed power": "7,7",
    "Hours a day": "8",
    "Motor shaft": "42",
    "Driven shaft": "32",
  });
  await page.getByLabel("Driven machine").selectOption("fan-centrifugal");
  await page.getByLabel("Belt type").selectOption("timing");
  await page.getByLabel("With an idler").check();
  await page.getByRole("button", { name: "Size the drive" }).click();
  // The sample prices decide what is recommended; the sheet's own choice is then one click away.
  await expect(driveCard(page)).toBeVisible();
  const sheets = page.getByRole("link", { name: "Show this drive" });
  if (await sheets.isVisible()) await sheets.click();
  await expect(partCodes(page)).toHaveText(["21 H 200 F", "60 H 200", "480 H 200"]);
}
