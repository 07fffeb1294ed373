import {
  addFreeLine,
  chooseFromMenu,
  line,
  lineNames,
  newDraft,
  press,
  saved,
} from "./support/draft";
import { expect, signIn, test } from "./support/fixtures";

const heading = (page) => page.getByRole("heading", { level: 1 });
const main = (page) => page.getByRole("main");

async function open(page, role, address) {
  await signIn(page, role);
  return page.goto(address);
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a quote is approved, sent, revised and accepted", async ({ page }) => {
      await signIn(page, "sales");
      const first = await newDraft(page);
      await addFreeLine(page, "4 x Belt guard", "37,45");
      const guard = line(page, "Belt guard");
      await expect(guard).toContainText("€149.80");

      await guard.getByLabel("Discount").fill("lots");
      await page.getByText("Terms, deposit and notes").click();
      await page.getByLabel("Internal note").fill("Pays late");
      await press(page, "Issue");
      await expect(guard.getByLabel("Discount")).toHaveAttribute("aria-invalid", "true");
      await expect(page.getByLabel("Internal note")).toHaveValue("Pays late");
      await guard.getByLabel("Discount").fill("25");
      await guard.getByLabel("Discount").press("Enter");
      await press(page, "Ask for approval");
      await expect(main(page)).toContainText("Waiting for a manager");

      expect((await open(page, "customer", first)).status()).toBe(404);
      await open(page, "manager", first);
      await press(page, "Approve");
      await expect(main(page)).toContainText("Any edit cancels the approval");
      await expect(main(page)).not.toContainText("25%");

      await open(page, "sales", first);
      await press(page, "Issue");
      await expect(heading(page)).toHaveText(/^DEV-\d{4}-\d{5}$/);
      await expect(main(page)).toContainText("No mail server is set");
      await expect(main(page)).toContainText("€112.35");
      await press(page, "Revise");
      await guard.getByLabel("Discount").fill("10");
      await guard.getByLabel("Discount").press("Enter");
      await saved(page);
      await guard.getByLabel("Discount").fill("12,5");
      if (!javaScriptEnabled) {
        await press(page, "Issue");
        await expect(main(page).getByRole("alert")).toContainText("not those that were shown");
      }
      await expect(guard).toContainText("€131.08");
      await press(page, "Issue");
      await expect(main(page)).toContainText("No mail server is set");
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
      await page.getByLabel("The customer’s message").fill("4 x SPB 2500, 4 x SPA 2800\n2 x guard");
      await press(page, "Create the draft");
      await chooseFromMenu(page, "2 x guard", "Keep as a free line");
      await line(page, "guard").getByLabel("Unit price").fill("50");
      await chooseFromMenu(page, "guard", "Optional");
      for (const [part, price] of [
        ["SPB 2500", "100"],
        ["SPA 2800", "200"],
      ]) {
        await line(page, part).getByLabel("Unit price").fill(price);
        await line(page, part).getByLabel("Discount").fill("");
        await chooseFromMenu(page, part, "Alternative in choice 1");
      }
      await chooseFromMenu(page, "SPB 2500", "Move down");
      await expect(line(page, "SPA 2800")).toContainText("Alternative A");
      // Without JavaScript the menu stays open, for another move.
      if (!javaScriptEnabled) await press(page, "Actions for SPB 2500");
      await chooseFromMenu(page, "guard", "Remove");
      await press(page, "Put back guard");
      await saved(page);
      await expect.poll(() => lineNames(page)).toEqual(["SPA 2800", "SPB 2500", "guard"]);
      await press(page, "Issue");
      await expect(main(page)).toContainText("These totals count: Alternative A");

      await open(page, "customer", page.url());
      await page.getByRole("radio", { name: /Alternative B/ }).check();
      await page.getByRole("checkbox", { name: /Option 1/ }).check();
      if (javaScriptEnabled) await expect(main(page)).toContainText("as chosen €500.00");
      await page.getByLabel("Order reference").fill("PO-2028");
      await press(page, "Accept the quote");
      await expect(main(page).getByRole("status")).toContainText("€500.00");
    });
  });
}
