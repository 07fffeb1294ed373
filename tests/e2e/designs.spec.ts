import { expect, signIn, test } from "./support/fixtures";
import { driveCard, fillFields, openFold, partCodes, sizeWorkedExample } from "./support/sizing";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });
    const unique = () => `<i>Fan ${crypto.randomUUID().slice(0, 8)}</i>`;

    test("a design is revised without overwriting, renamed, copied and archived", async ({
      page,
      context,
    }) => {
      const name = unique();
      const title = page.getByRole("heading", { level: 1 });
      await signIn(page, "sales");
      await sizeWorkedExample(page);
      await page.getByLabel("Design name").fill(unique());
      await page.getByLabel("Customer account").fill("C1003");
      await page.getByRole("button", { name: "Save", exact: true }).click();
      await page.getByRole("link", { name: "Revise" }).click();
      await expect(page.getByLabel("Absorbed power")).toHaveValue("7.7");
      const colleague = await context.newPage();
      await colleague.goto(page.url());

      await page.getByRole("link", { name: "Longer belt" }).click();
      await expect(partCodes(page).last()).toHaveText("510 H 200");
      await page.getByRole("button", { name: "Save as revision 2" }).click();
      await page.getByRole("link", { name: /^Revision 1/ }).click();
      await expect(partCodes(page).last()).toHaveText("480 H 200");
      await colleague.getByRole("button", { name: "Save as revision 2" }).click();
      await expect(colleague.getByText("Someone saved revision 2")).toBeVisible();

      await page.getByRole("link", { name: "See the latest" }).click();
      await expect(partCodes(page).last()).toHaveText("510 H 200");
      await openFold(page, "Rename");
      await page.getByLabel("New name").fill(name);
      await page.getByRole("button", { name: "Save the name" }).click();
      await expect(title).toHaveText(name);
      await openFold(page, "Copy");
      await page.getByRole("button", { name: "Make the copy" }).click();
      await expect(title).toHaveText(`${name} (copy)`);
      await page.getByRole("button", { name: "Archive" }).click();
      await expect(page.getByRole("button", { name: "Restore" })).toBeVisible();

      await page.goto(`/designs?q=${encodeURIComponent(name)}`);
      await expect(page.getByRole("link", { name })).toHaveText([name]);
    });

    test("a customer sizes a drive, asks for a quote and comments", async ({ page }) => {
      const name = unique();
      await signIn(page, "customer");
      await page.goto("/size");
      await page.getByRole("link", { name: "A pump" }).click();
      await expect(driveCard(page)).toContainText("Your price");
      await fillFields(page, { "Design name": name, Quantity: "3" });
      await page.getByRole("button", { name: "Save and request a quote" }).click();
      await expect(page.getByText("a quote for 3 drives")).toBeVisible();
      await page.getByLabel("Your comment").fill("Is it in stock?");
      await page.getByRole("button", { name: "Add the comment" }).click();
      const comment = page.getByRole("paragraph").filter({ hasText: "Is it in stock?" });
      await expect(comment).toBeVisible();

      const address = page.url();
      await signIn(page, "sales");
      await page.goto(address);
      await expect(comment).toBeVisible();
      await expect(page.getByLabel("Quantity")).toHaveValue("3");
      await page.getByRole("button", { name: "Dismiss the request" }).click();
      await expect(page.getByText("a quote for 3 drives")).toBeHidden();
    });

    test("a customer's list is reviewed, mended and quoted", async ({ page }) => {
      await signIn(page, "sales");
      await page.goto("/enquiries");
      await page.getByLabel("Customer account").fill("C1004");
      await page.getByLabel("File").setInputFiles("tests/fixtures/files/enquiry.csv");
      await page.getByRole("button", { name: "Read the list" }).click();
      await expect(page.getByRole("row", { name: "C-310" })).toContainText("Vitesse récepteur");

      await page.getByRole("link", { name: "Fix C-310" }).click();
      await expect(page.getByLabel("Driven machine")).toHaveValue("fan-centrifugal");
      await fillFields(page, { "Driven speed": "900" });
      await page.getByRole("button", { name: "Size the drive" }).click();
      await page.getByRole("button", { name: "Use for row 5" }).click();
      await page.getByRole("button", { name: "Save 4 designs and quote" }).click();
      await page.waitForURL(/\/quotes\//);
      for (const name of ["V-101", "P-204", "P-205", "C-310"]) {
        await expect(page.getByRole("group", { name })).toBeVisible();
      }
    });
  });
}

test("the enquiry template is sized as it is", async ({ page }) => {
  await signIn(page, "sales");
  await page.goto("/enquiries");
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Template, XLSX" }).first().click();
  await page.getByLabel("File").setInputFiles(await (await download).path());
  await page.getByLabel("Customer account").fill("C1004");
  await page.getByRole("button", { name: "Read the list" }).click();
  await expect(page.getByRole("heading", { name: "2 rows have a drive" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Problems (0)" })).toBeVisible();
});
