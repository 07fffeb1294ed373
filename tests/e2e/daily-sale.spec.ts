// A call or a mail for belts by their code, from the first key to the quote.
import { emlOf } from "@/tests/support/mail/requests";
import { readPdf } from "@/tests/support/papers";
import {
  addLines,
  entry,
  line,
  lineNames,
  newDraft,
  press,
  saved,
  slowDown,
  totals,
} from "./support/draft";
import { expect, signIn, test } from "./support/fixtures";
import { createAccount } from "./support/people";

const call = [
  ["4 x SPB 2500", "SPB 2500", "4"],
  ["6 spa1250", "SPA 1250", "6"],
  ["SPZ 1600 x 2", "SPZ 1600", "2"],
  ["three 480 H 200", "480 H 200", "3"],
  ["2 tension gauge", "TENSION-GAUGE", "2"],
];
const checks = (page) => page.getByRole("region", { name: "Before it goes out" });

test.beforeEach(({ page }) => signIn(page, "sales"));

test("five lines typed without a pause over a slow network arrive in order, priced", async ({
  page,
}) => {
  await slowDown(page, 400);
  await newDraft(page);
  await page.keyboard.type(call.map(([typed]) => `${typed}\n`).join(""));
  await expect(page.locator("[aria-busy]").last()).toHaveText("2 tension gauge");
  await saved(page);
  await expect(entry(page)).toBeFocused();

  await page.reload();
  expect(await lineNames(page)).toEqual(call.map(([, name]) => name));
  for (const [, name, quantity] of call) {
    await expect(line(page, name).getByLabel("Quantity")).toHaveValue(quantity);
    await expect(line(page, name)).toContainText(/€\d+\.\d\d/);
  }

  await page.setViewportSize({ width: 390, height: 844 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(4348 / 2);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(totals(page).getByText(/^€[\d.]+$/)).toBeInViewport();
  await expect(totals(page).getByRole("button", { name: "Issue" })).toBeInViewport();
  await press(page, "Issue");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/^DEV-/);
});

test("the field offers what the account buys, with stock, net price and the last order", async ({
  page,
}) => {
  await newDraft(page);
  const offered = page.getByRole("listbox").getByRole("option");
  await expect(offered.first()).toContainText(
    /SPB 2500 Specimen.*\d+ in stock €[\d.]+ Last ordered .*: 4 × €[\d.]+/,
  );
  await page.keyboard.type("5 spb 2500");
  await expect(offered.nth(1)).toContainText("SPB 2500 Exempla");
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(line(page, "SPB 2500")).toContainText("Exempla");
  await expect(line(page, "SPB 2500").getByLabel("Quantity")).toHaveValue("5");

  await addLines(page, "2 x flux capacitor");
  await expect(line(page, "2 x flux capacitor")).toContainText("To settle");
  await press(page, "Issue");
  await expect(totals(page)).toContainText("has not gone out");
  await expect(checks(page)).toContainText("Settle the item");
});

test("a new caller gets a quote with their address, a fee and a deposit", async ({ page }) => {
  await createAccount(page, `Caller ${crypto.randomUUID().slice(0, 8)}`);
  await press(page, "New quote");
  await addLines(page, "4 x SPB 2500");
  await line(page, "SPB 2500").getByLabel("Unit price").fill("25");
  await entry(page).fill("Eco-contribution");
  await page.getByText("Other", { exact: true }).click();
  await press(page, "Fee");
  await expect(line(page, "Eco-contribution").getByLabel("Unit price")).toBeFocused();
  await page.keyboard.type("10\n");
  await saved(page);
  await entry(page).press("ArrowUp");
  await expect(line(page, "SPB 2500").getByLabel("Quantity")).toBeFocused();
  await totals(page).getByLabel("More").click();
  await page.getByLabel("Discount % on every line").fill("8");
  await page.keyboard.press("Enter");
  await expect(totals(page)).toContainText("€102.00");

  await page.getByLabel("Email address").fill("caller@example.com");
  await page.getByLabel("Street").fill("1 rue de l’Essai");
  await page.getByLabel("Postcode").fill("69000");
  await page.getByLabel("Town").fill("Lyon");
  await page.getByText("Terms, deposit and notes").click();
  await page.getByLabel(/^Deposit/).fill("30");
  await page.getByLabel(/^Language/).selectOption("en");
  await press(page, "Issue");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/^DEV-/);

  const pdf = await page.request.get(`${new URL(page.url()).pathname}/pdf`);
  const { text } = await readPdf(await pdf.body());
  // 4 × 25.00 less 8 %, and 10.00: 102.00, or 122.40 with VAT, of which 30 % is 36.72.
  expect(text).toMatch(/1 rue de l’Essai.*In stock.*23\.00.*92\.00.*122\.40.*36\.72/);
});

test("a dropped mail finds its account, and stays beside the lines that it gave", async ({
  page,
}) => {
  const text =
    "Hello,\nSPA 1600 and SPA 2240, 3 of each, by 14:30.\nAlso some SPZ 1250.\n\n> 9 x SPB 2500";
  const buffer = await emlOf({ from: "purchasing1@example.com", text });
  await page.goto("/quotes/new");
  await page
    .locator("[type=file]")
    .setInputFiles({ name: "a.eml", mimeType: "message/rfc822", buffer });
  await press(page, "Create the draft");
  await expect(page.getByRole("link", { name: "Sample Fan Works" })).toBeVisible();
  expect(await lineNames(page)).toEqual(["SPA 1600", "SPA 2240", "SPZ 1250"]);
  await expect(line(page, "SPA 2240").getByLabel("Quantity")).toHaveValue("3");
  await expect(line(page, "SPZ 1250")).toContainText("Quantity assumed");
  await expect(page.getByText("by 14:30")).toBeVisible();
  await expect(page.locator("mark")).toContainText(["SPA 1600", "SPA 2240", "SPZ 1250"]);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Part;Qty\nXPZ 1000;7\n"], "more.csv"));
    return transfer;
  });
  await page.getByRole("heading", { level: 1 }).dispatchEvent("drop", { dataTransfer });
  await expect(line(page, "XPZ 1000").getByLabel("Quantity")).toHaveValue("7");

  await entry(page).evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Hello,\ntwo sets of three B 52 please");
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(line(page, "B 52").getByLabel("Quantity")).toHaveValue("6");
});

test("an article that a search has found goes on a draft in one click", async ({ page }) => {
  const draft = await newDraft(page);
  await page.goto("/search?q=spb2500");
  await page.getByLabel("Add articles to").selectOption(draft.split("/").at(-1));
  await page
    .getByRole("row", { name: /Exempla/ })
    .getByRole("button")
    .click();
  await expect(line(page, "SPB 2500")).toContainText("Exempla");
  expect(page.url()).toContain(draft);
});
