import { readFileSync, writeFileSync } from "node:fs";
import { expect, signIn, test } from "./support/fixtures";
import { createAccount } from "./support/people";

const unique = () => `T${crypto.randomUUID().slice(0, 8).toUpperCase()}`;

async function upload(page, content, name = "list.csv") {
  await page
    .getByLabel("File", { exact: true })
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
  await page.getByRole("button", { name: "Preview the import" }).click();
}

const count = (page, name) =>
  page.locator("dl > div", { has: page.getByText(name, { exact: true }) }).locator("dd");

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });

    test("a list with unknown titles is mapped, previewed, applied, edited and removed", async ({
      page,
    }) => {
      const code = unique();
      await signIn(page, "manager");
      await page.goto("/prices/import");
      await upload(page, `Montant;Chose;Quantité\n1 445,40 €;${code};42\nà voir;${code}-B;7`);
      await expect(page.getByText("“Quantité” could be the stock")).toBeVisible();
      await page.getByLabel("Stock", { exact: true }).selectOption("C");
      await page.getByLabel("VAT included in prices").fill("20");
      await page.getByLabel("Code", { exact: true }).selectOption("B");
      await page.getByLabel("Price", { exact: true }).selectOption("A");
      await page.getByRole("button", { name: "Read with these settings" }).click();

      await expect(page.getByText("Montant: “à voir” is not a number.")).toBeVisible();
      await page.getByRole("button", { name: "Apply the import" }).click();
      await expect(page.getByLabel("Leave out the faulty row")).toHaveAccessibleDescription(
        /tick this box/,
      );
      await page.getByLabel("Leave out the faulty row").check();
      await page.getByRole("button", { name: "Apply the import" }).click();
      await expect(page.getByText("1 new, 0 changed, 1 left out")).toBeVisible();

      await page.goto(`/prices?q=${code}`);
      await expect(page.getByRole("cell", { name: "€1,204.50" })).toBeVisible();
      await page.getByRole("link", { name: code }).click();
      const price = page.getByLabel("Price", { exact: true }).first();
      await price.fill("1,450");
      await page.getByRole("button", { name: "Save" }).first().click();
      await expect(price).toHaveAccessibleDescription(/two ways/);
      await price.fill("13,75");
      await page.getByRole("button", { name: "Save" }).first().click();
      await expect(page.getByText("Saved.")).toBeVisible();
      await expect(price).toHaveValue("13.75");
      await page.getByRole("button", { name: "Remove From 1 unit" }).click();
      await page.waitForURL("/prices");
    });

    test("the page of a long list moves on to its preview by itself", async ({ page }) => {
      const rows = Array.from(
        { length: 200_000 },
        (_, index) => `LONG-${index};Article ${index};12,50`,
      );
      await signIn(page, "manager");
      await page.goto("/prices/import");
      await upload(page, `code;description;price\n${rows.join("\n")}`);
      await expect(count(page, "New")).toHaveText("200,000", { timeout: 120_000 });
      await page.getByRole("button", { name: "Cancel the import" }).click();
      await page.waitForURL("/prices/import");
    });

    test("a file far past the limit is refused in plain words", async ({ page }) => {
      await signIn(page, "manager");
      const path = test.info().outputPath("huge.csv");
      writeFileSync(path, Buffer.alloc(30 * 1024 * 1024, "A;1\n"));
      await page.goto("/prices/import", { waitUntil: "networkidle" });
      await page.getByLabel("File", { exact: true }).setInputFiles(path);
      if (!javaScriptEnabled)
        await page.getByRole("button", { name: "Preview the import" }).click();
      await expect(page.getByText("The file is larger than 20 MB.")).toBeVisible();
    });

    test("an account is imported and given a net price", async ({ page }) => {
      const name = unique();
      await signIn(page, "manager");
      await page.goto("/accounts/import");
      await upload(page, `Raison sociale;Remise\n${name};12,5`);
      await page.getByRole("button", { name: "Apply the import" }).click();
      await expect(page.getByText("1 new, 0 changed")).toBeVisible();
      await page.goto(`/accounts?q=${name}`);
      await page.getByRole("link", { name }).click();
      await page.getByLabel("More", { exact: true }).click();
      await page.getByRole("link", { name: "Net prices" }).click();
      await expect(page.getByText("general 12.5%")).toBeVisible();
      await page.getByLabel("Code").fill("tension-gauge");
      await page.getByLabel("Net price", { exact: true }).fill("9,9");
      await page.getByRole("button", { name: "Save" }).click();
      await expect(page.getByRole("row", { name: /TENSION-GAUGE.*€9\.90/ })).toBeVisible();
    });
  });
}

test("an account's exported net prices import back unchanged", async ({ page }) => {
  await signIn(page, "manager");
  await createAccount(page, unique());
  const path = `${new URL(page.url()).pathname}/prices`;
  await page.goto(`${path}/import`);
  await upload(page, "code,price\n480h200,1.005");
  await page.getByRole("button", { name: "Apply the import" }).click();
  await page.getByRole("link", { name: "See the net prices" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Excel (XLSX)" }).click();
  const file = readFileSync(await (await download).path());
  await page.goto(`${path}/import`);
  await upload(page, file, "export.xlsx");
  await expect(count(page, "Unchanged")).toHaveText("1");
});

test("a manager settles a doubtful article, and sets a brand's ratings", async ({ page }) => {
  const code = unique();
  await signIn(page, "manager");
  await page.goto("/prices/import");
  await upload(page, `code;marque;désignation;prix\n${code};${code};Courroie 13 x 1525;9999`);
  await expect(count(page, "Doubtful")).toHaveText("1");
  await page.getByRole("button", { name: "Apply the import" }).click();
  await page.getByRole("link", { name: "Settle the doubtful article" }).click();
  const part = page.getByLabel(`Part that ${code} stands for`);
  await part.fill("nonsense");
  await page.getByRole("button", { name: "Save corrections" }).click();
  await expect(part).toHaveAccessibleDescription(/not a plain belt/);
  await part.fill("A 60");
  await page.getByLabel(`Tick ${code}`).check();
  await page.getByRole("button", { name: "Confirm" }).click();
  await expect(page.getByText("1 article is settled.")).toBeVisible();
  await page.getByRole("link", { name: "Brands" }).click();
  const derating = page.getByRole("group", { name: code }).getByLabel("Derating");
  await derating.fill("12,5");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(derating).toHaveValue("12.5");
  await page.goto("/search?q=A60");
  await expect(page.getByRole("row", { name: new RegExp(`${code}.*9,999`) })).toBeVisible();
});

test("a manager enters a maker's rating, and sales can only read prices", async ({ page }) => {
  await signIn(page, "manager");
  await page.goto("/prices/ratings");
  for (const typed of ["7,5", ""]) {
    await page.getByLabel("PEFAA 325").fill(typed);
    await page.getByRole("button", { name: "Save" }).click();
    await expect(page.getByText("Saved.")).toBeVisible();
    await page.reload();
    await expect(page.getByLabel("PEFAA 325")).toHaveValue(typed.replace(",", "."));
  }
  await signIn(page, "sales");
  await page.goto("/prices?q=480h200");
  await expect(page.getByRole("cell", { name: "480 H 200", exact: true })).toHaveCount(2);
  await expect(page.getByRole("link", { name: "Import prices" })).toHaveCount(0);
});
