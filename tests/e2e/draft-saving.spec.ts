// A draft saves itself, and loses nothing to a slow network, a slip of the hand or a colleague.
import {
  addFreeLine,
  addLines,
  chooseFromMenu,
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

const inOrder = (page, ...names) => expect.poll(() => lineNames(page)).toEqual(names);

test.beforeEach(({ page }) => signIn(page, "sales"));

test("what is typed while a line is being added is kept, and the margin follows it", async ({
  page,
}) => {
  await newDraft(page);
  await addLines(page, "4 x tension gauge");
  await page.getByText("Terms, deposit and notes").click();
  await slowDown(page, 1500);
  await entry(page).pressSequentially("6 SPA 1250\nSPZ 16");
  const gauge = line(page, "TENSION-GAUGE");
  await gauge.getByLabel("Quantity").fill("7");
  await gauge.getByLabel("Unit price").fill("54");
  // Its sample cost is 27.00.
  expect(await gauge.innerText()).toMatch(/€378\.00\s+margin 50%/);
  await page.getByLabel("Internal note").fill("Pays late");
  await saved(page);
  await expect(entry(page)).toHaveValue("SPZ 16");
  await expect(page.getByLabel("Internal note")).toBeFocused();

  await entry(page).clear();
  await page.unrouteAll({ behavior: "wait" });
  await page.reload();
  await inOrder(page, "TENSION-GAUGE", "SPA 1250");
  await expect(gauge).toContainText("€378.00");
  await expect(page.getByLabel("Internal note")).toHaveValue("Pays late");
});

test("lines move by keyboard and by dragging; a move, a swap and a removal are undone", async ({
  page,
}) => {
  await newDraft(page);
  await addLines(page, "1 SPB 2500", "2 SPA 1250", "3 SPZ 1600");
  const quantity = line(page, "SPB 2500").getByLabel("Quantity");
  await quantity.press("Alt+ArrowDown");
  await inOrder(page, "SPA 1250", "SPB 2500", "SPZ 1600");
  await saved(page);
  await expect(quantity).toBeFocused();
  await line(page, "SPZ 1600").getByTitle("Drag to move").dragTo(line(page, "SPA 1250"));
  await inOrder(page, "SPZ 1600", "SPA 1250", "SPB 2500");
  await chooseFromMenu(page, "SPB 2500", /^Exempla/);
  await expect(line(page, "SPB 2500")).toContainText("Exempla");
  await chooseFromMenu(page, "SPA 1250", "Remove");
  await inOrder(page, "SPZ 1600", "SPB 2500");

  await page.reload();
  await press(page, "Put back SPA 1250");
  await inOrder(page, "SPZ 1600", "SPA 1250", "SPB 2500");
  await entry(page).press("Control+z");
  await expect(line(page, "SPB 2500")).toContainText("Specimen");
  await entry(page).press("Control+z");
  await inOrder(page, "SPA 1250", "SPB 2500", "SPZ 1600");
});

test("following a link saves the last keys, and going back shows them", async ({ page }) => {
  await newDraft(page);
  await addLines(page, "4 x SPB 2500");
  await page.getByLabel("Customer’s reference").fill("Last keys");
  await page.getByRole("link", { name: "Sample Fan Works" }).click();
  await page.waitForURL("/accounts/*");
  await page.goBack();
  await inOrder(page, "SPB 2500");
  await expect(page.getByLabel("Customer’s reference")).toHaveValue("Last keys");
  await saved(page);
  await page.reload();
  await expect(page.getByLabel("Customer’s reference")).toHaveValue("Last keys");
});

test("leaving asks first while a field cannot be saved", async ({ page }) => {
  const address = await newDraft(page);
  await addLines(page, "4 x SPB 2500");
  await line(page, "SPB 2500").getByLabel("Quantity").fill("lots");
  await expect(totals(page)).toContainText("Not saved yet");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await page.getByRole("link", { name: "Sample Fan Works" }).click();
  await asked;
  await line(page, "SPB 2500").getByLabel("Quantity").fill("12");
  await press(page, "Preview");
  await expect(page).toHaveURL(`${address}/print`);
  await expect(
    page.getByRole("row", { name: /SPB 2500/ }).getByRole("cell", { name: "12", exact: true }),
  ).toBeVisible();
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("two people's edits are merged, and one field changed by both is asked about", async ({
      page,
      pageAs,
    }) => {
      const address = await newDraft(page);
      await addFreeLine(page, "4 x Belt guard", "37,45");
      const colleague = await pageAs("manager");
      await colleague.goto(address);
      const type = async (who, label, text) => {
        await line(who, "Belt guard").getByLabel(label).fill(text);
        await line(who, "Belt guard").getByLabel(label).press("Enter");
      };
      await type(colleague, "Unit price", "40");
      await saved(colleague);
      await type(page, "Quantity", "5");
      await expect(line(page, "Belt guard")).toContainText("€200.00");

      await type(colleague, "Quantity", "6");
      await expect(totals(colleague)).toContainText("changed the marked field");
      await expect(line(colleague, "Belt guard")).toContainText(
        "Sample salesperson has changed this to “5”",
      );
      await expect(line(colleague, "Belt guard").getByLabel("Quantity")).toHaveValue("6");
      await press(colleague, "Keep mine");
      await saved(colleague);
      await page.goto(address);
      await expect(line(page, "Belt guard")).toContainText("€240.00");
    });
  });
}
