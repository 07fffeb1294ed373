// An empty installation, a distributor's files as they were sent, and a first order.
import fs from "node:fs";
import { readPdf } from "@/tests/support/papers";
import { startPortal, temporaryFolder } from "@/tests/support/processes";
import { inFile } from "@/tests/support/supplier-list";
import { chooseFromMenu, line, lineNames, press } from "./support/draft";
import { expect, test as base } from "./support/fixtures";
import { invite, password, takeUpInvitation } from "./support/people";
import { driveCard, fillFields, openFold } from "./support/sizing";

const files = "tests/fixtures/files";

const test = base.extend({
  async portal({}, run) {
    const folder = temporaryFolder();
    const portal = await startPortal(["start", "--data", folder]);
    await run(portal);
    await portal.stop();
    fs.rmSync(folder, { recursive: true });
  },
  baseURL: ({ portal }, run) => run(portal.url),
});

async function upload(page, kind, name) {
  await page.goto(`/${kind}/import`);
  await page.getByLabel("File", { exact: true }).setInputFiles(`${files}/${name}`);
  await press(page, "Preview the import");
}

test("a supplier's list prices a drive, on its belt's own ratings, through to the order", async ({
  portal,
  page,
  browser,
}) => {
  await page.goto(/http\S+setup\S+/.exec(portal.output.stdout)[0]);
  await page.locator("[name=company]").fill("Test Transmissions");
  await page.locator("[name=name]").fill("Test manager");
  await page.locator("[name=email]").fill("manager@example.com");
  await page.locator("[name=password]").fill(password);
  await page
    .locator("form", { has: page.locator("[name=company]") })
    .getByRole("button")
    .last()
    .click();
  await page.waitForURL((url) => url.pathname !== "/setup");

  await upload(page, "prices", "supplier-list.csv");
  const counted = (name) =>
    page.locator("dl > div", { has: page.getByText(name, { exact: true }) }).locator("dd");
  await expect(counted("Belts")).toHaveText("165");
  await expect(counted("Pulleys")).toHaveText("380");
  await press(page, "Apply the import");
  await expect(page.getByText("575 new, 0 changed")).toBeVisible();
  await upload(page, "accounts", "accounts.csv");
  await press(page, "Apply the import");
  await expect(page.getByText("3 new, 0 changed")).toBeVisible();
  await page.goto("/settings/users");
  const link = await invite(
    page.locator("form", { has: page.getByLabel("Email address") }),
    "sales@example.com",
  );

  const sales = await (await browser.newContext()).newPage();
  await takeUpInvitation(sales, link);
  await sales.goto("/size");
  await openFold(sales, "Shafts");
  await fillFields(sales, {
    "Motor power": "15",
    "Motor speed": "1470",
    "Driven speed": "980",
    "Centre distance": "800",
    "Motor shaft": "42",
    "Driven shaft": "50",
  });
  await sales.getByLabel("Driven machine").selectOption("fan-centrifugal");
  await press(sales, "Size the drive");
  await expect(driveCard(sales)).toContainText("Optibelt");
  await expect(driveCard(sales)).not.toContainText("No price");
  await sales.getByLabel("Customer account").fill("C0012");
  await press(sales, "Save and quote");
  await sales.waitForURL(/\/quotes\//);

  // The drive, and its five parts.
  await expect.poll(() => lineNames(sales)).toHaveLength(6);
  const [[, ...names], codes] = [await lineNames(sales), []];
  for (const name of names) {
    const row = line(sales, name);
    const [code] = /(OPT|GAT|SIT)\d+/.exec(await row.innerText());
    codes.push(code);
    const { text, price } = inFile.get(code);
    await expect(row.getByLabel("Unit price")).toHaveValue(price.toFixed(2));
    // The account has 35 % on belts and 20 % on the rest.
    await expect(row.getByLabel(/^Discount/)).toHaveValue(
      text.startsWith("COURROIE") ? "35" : "20",
    );
  }
  const belt = names[codes.findIndex((code) => code.startsWith("OPT"))];
  for (const to of ["GAT", "OPT"]) {
    await chooseFromMenu(sales, belt, new RegExp(` ${to}\\d`));
    await expect(
      sales.getByText(to === "GAT" ? /Gates belt · rated on/ : /Optibelt belt · rated on Optibelt/),
    ).toBeVisible();
  }

  await press(sales, "Issue");
  await expect(sales.getByRole("heading", { level: 1 })).toHaveText(/^DEV-/);
  const pdf = await sales.request.get(`${new URL(sales.url()).pathname}/pdf`);
  const { text } = await readPdf(await pdf.body());
  for (const code of codes) expect(text).toContain(code);
  expect(text).toMatch(/courroie Optibelt · base de calcul\s: .*Optibelt/);
  await sales.locator("[name=orderReference]").fill("PO-1");
  await sales
    .locator("form", { has: sales.locator("[name=orderReference]") })
    .getByRole("button")
    .click();
  await expect(sales.getByText("Accepted", { exact: true }).first()).toBeVisible();

  await page.goto("/orders");
  await page.getByRole("button", { name: /^Export/ }).click();
  await page.waitForURL(/batches/);
  const csv = await (
    await page.request.get(`${new URL(page.url()).pathname}/file?format=csv`)
  ).text();
  for (const code of codes) expect(csv).toMatch(new RegExp(`${code}.*${inFile.get(code).brand}`));
});
