import { expect, signIn, test } from "./support/fixtures";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const heading = (page) => page.getByRole("heading", { level: 1 });
const line = (page, name) => page.getByRole("group", { name, exact: true });
const main = (page) => page.getByRole("main");

async function open(page, role, address) {
  await signIn(page, role);
  return page.goto(address);
}

/** A draft for the sample customer with one free line, 4 × 37.45. Returns its address. */
async function startDraft(page) {
  await open(page, "sales", "/quotes/new");
  await page.getByLabel("Customer account").fill("C1001");
  await page.getByLabel("Subject").fill("Guards");
  await press(page, "Create the draft");
  const add = line(page, "Add to the quote");
  await add.getByLabel("Description or free line").fill("Belt guard");
  await add.getByLabel("Quantity").fill("4");
  await add.getByLabel("Unit price").fill("37,45");
  await press(page, "Add line");
  await expect(line(page, "Belt guard")).toContainText("€149.80");
  return page.url();
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a quote is approved, sent, revised and accepted", async ({ page }) => {
      const first = await startDraft(page);
      const guard = line(page, "Belt guard");

      await guard.getByLabel("Discount").fill("lots");
      await page.getByLabel("Internal note").fill("Pays late");
      await press(page, "Add carriage");
      await expect(guard.getByLabel("Discount")).toHaveAttribute("aria-invalid", "true");
      await expect(page.getByLabel("Internal note")).toHaveValue("Pays late");
      await guard.getByLabel("Discount").fill("25");
      await press(page, "Issue the quote");
      await expect(main(page).getByRole("alert")).toContainText("A manager must approve");
      await press(page, "Ask for approval");
      await expect(main(page)).toContainText("Waiting for a manager");

      expect((await open(page, "customer", first)).status()).toBe(404);
      await open(page, "manager", first);
      await press(page, "Approve");
      await expect(main(page)).toContainText("Any edit cancels the approval");

      await open(page, "sales", first);
      await press(page, "Issue the quote");
      await expect(heading(page)).toHaveText(/^DEV-\d{4}-\d{5}$/);
      await expect(main(page)).toContainText("No mail was sent");
      await expect(main(page)).toContainText("€112.35");
      await press(page, "Revise");
      await guard.getByLabel("Discount").fill("12,5");
      if (!javaScriptEnabled) {
        await press(page, "Issue the quote");
        await expect(main(page).getByRole("alert")).toContainText("not those that were shown");
      }
      await expect(guard).toContainText("€131.08");
      await press(page, "Issue the quote");
      await expect(main(page)).toContainText("No mail was sent");
      await expect(heading(page)).toHaveText(/rev\. 2$/);

      await open(page, "customer", first);
      await expect(page.getByLabel("Order reference")).toHaveCount(0);
      await page.getByRole("link", { name: "Open revision 2" }).click();
      await page.getByLabel("Order reference").fill("PO-2027");
      await press(page, "Accept revision 2");
      await expect(main(page)).toContainText("with order reference PO-2027");
      const bytes = await (await page.request.get(page.url())).text();
      expect(bytes).toContain("131.08");
      expect(bytes).not.toMatch(/Pays late|Approv|Margin/);
      await page.getByRole("link", { name: "Compare" }).click();
      await expect(main(page)).toContainText("+€18.73");
    });

    test("a pasted mail is settled, offered as alternatives and chosen from", async ({ page }) => {
      await open(page, "sales", "/quotes/new");
      await page.getByLabel("Customer account").fill("C1001");
      await page.getByLabel("Subject").fill("Belts");
      await page
        .getByLabel("What the customer wrote")
        .fill("4 x SPB 2500, 4 x SPA 2800\n2 x guard");
      await press(page, "Create the draft");
      await line(page, "2 x guard").getByRole("button", { name: "Free line" }).click();
      await line(page, "guard").getByLabel("Unit price").fill("50");
      await press(page, "Options and order");
      await line(page, "guard").getByLabel("Offered as").selectOption("Optional");
      const belt = (part) => page.getByRole("group").filter({ hasText: `“4 x ${part}”` });
      for (const [part, price] of [
        ["SPB 2500", "100"],
        ["SPA 2800", "200"],
      ]) {
        await belt(part).getByLabel("Offered as").selectOption("Alternative in choice 1");
        await belt(part).getByLabel("Unit price").fill(price);
        await belt(part).getByLabel("Discount").fill("");
      }
      const down = belt("SPB 2500").getByRole("button", { name: /^Move .* down$/ });
      await down.press("Enter");
      await expect(belt("SPA 2800")).toContainText("Alternative A");
      await expect(down).toBeFocused();
      await press(page, "Issue the quote");
      await expect(main(page)).toContainText("These totals count: Alternative A");

      await open(page, "customer", page.url());
      await page.getByRole("radio", { name: /Alternative B/ }).check();
      await page.getByRole("checkbox", { name: /Option 1/ }).check();
      if (javaScriptEnabled) await expect(main(page)).toContainText("as chosen €500.00");
      await page.getByLabel("Order reference").fill("PO-2028");
      await press(page, "Accept the quote");
      await expect(main(page).getByRole("status")).toContainText("€500.00");
    });

    test("the second of two editors keeps what they typed", async ({ page, pageAs }) => {
      const address = await startDraft(page);
      const colleague = await pageAs("manager");
      await colleague.goto(address);
      await line(colleague, "Belt guard").getByLabel("Unit price").fill("40");
      await press(colleague, "Save");
      // Totals change as one types: only the history shows that the save has arrived.
      await expect(main(colleague).getByRole("listitem").first()).toContainText("Sample manager");

      const quantity = line(page, "Belt guard").getByLabel("Quantity");
      await quantity.fill("5");
      await quantity.press("Enter");
      await expect(main(page)).toContainText("Sample manager changed this draft");
      await expect(main(page).getByRole("alert")).toHaveCount(1);
      await expect(quantity).toHaveValue("5");
      await press(page, "Save my changes on top");
      await expect(main(page)).not.toContainText("changed this draft");
      await expect(line(page, "Belt guard")).toContainText("€200.00");
    });
  });
}

test("leaving an edited draft asks first", async ({ page }) => {
  const address = await startDraft(page);
  await page.getByLabel("Lead time").fill("Two weeks");
  await expect(main(page)).toContainText("Not saved yet");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await main(page).getByRole("link", { name: "Quotes", exact: true }).click();
  await asked;
  await press(page, "Preview and PDF");
  await expect(page).toHaveURL(`${address}/print`);
  await expect(main(page)).toContainText("Two weeks");
});
