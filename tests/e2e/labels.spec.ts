import jsQR from "jsqr";
import sharp from "sharp";
import { renderPageAsImage } from "unpdf";
import { press } from "./support/draft";
import { expect, test } from "./support/fixtures";
import { createAccount, inviteCustomer, takeUpInvitation } from "./support/people";

test.use({ viewport: { width: 390, height: 664 } });

// The PDF renderer needs this, and Node 20 lacks it.
ArrayBuffer.prototype.transferToFixedLength ??= function (length = this.byteLength) {
  const copy = new Uint8Array(length);
  copy.set(new Uint8Array(this).subarray(0, length));
  return copy.buffer;
};

/** Reads the first label of a sheet of 2 × 7, from a picture of the page as a phone would. */
async function scanFirstLabel(pdf) {
  const page = await renderPageAsImage(new Uint8Array(pdf), 1, {
    width: 2100,
    canvasImport: () => import("@napi-rs/canvas"),
  });
  const label = { left: 46, top: 151, width: 991, height: 381 };
  const pixels = await sharp(Buffer.from(page))
    .extract(label)
    .flatten({ background: "#fff" })
    .ensureAlpha()
    .raw()
    .toBuffer();
  return jsQR(new Uint8ClampedArray(pixels), label.width, label.height).data;
}

async function expectFirstScreen(page, button) {
  for (const text of ["Sample Transmissions", "M-01", "4 × SPA 2000", /in stock/i]) {
    await expect(page.getByRole("main").getByText(text).first()).toBeInViewport({ ratio: 1 });
  }
  await expect(page.getByRole("button", { name: button })).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("button", { name: "Belts changed today" })).not.toBeInViewport();
}

test("a label, scanned on a stopped machine, gets its belts", async ({ page, pageAs }) => {
  test.slow();
  const sales = await pageAs("sales");
  await createAccount(sales, "Sample Label Works");
  const account = new URL(sales.url()).pathname;
  const invitation = await inviteCustomer(sales, "fitter@example.com");
  await sales.getByRole("main").getByRole("link", { name: "Machines" }).click();
  await sales.getByRole("link", { name: "Import a list of machines" }).click();
  await sales.getByLabel("File", { exact: true }).setInputFiles("tests/fixtures/files/sites.csv");
  await press(sales, "Read the list");
  await expect(sales.getByRole("heading", { level: 1 })).toHaveText(
    "Sample Label Works · Belley, Culoz, Yenne",
  );
  await sales.locator("summary", { hasText: "Labels" }).click();
  const [request] = await Promise.all([
    sales.waitForRequest(/labels\/pdf/),
    press(sales, "Make the PDF"),
  ]);
  const address = await scanFirstLabel(await (await sales.request.get(request.url())).body());

  await page.goto(address);
  await expectFirstScreen(page, "Ask for these belts");
  await expect(page.getByRole("main")).not.toContainText(/€|Label Works|Belley/);
  await expect(page.getByRole("row", { name: /^New .* Hz .* mm$/ })).toBeVisible();
  await expect(page.getByText("48 Nm")).toBeVisible();
  await page.getByLabel("Your name").fill("Sample fitter");
  await press(page, "Ask for these belts");
  await expect(page.getByRole("status")).toContainText("We have your request");

  await sales.goto("/");
  await sales.getByRole("link", { name: /^Belley · M-01.*4 × SPA 2000/ }).click();
  await expect(sales.getByText(/^Sample fitter asked for this quote/)).toBeVisible();
  await expect(sales.getByRole("group", { name: "SPA 2000" }).getByLabel("Quantity")).toHaveValue(
    "4",
  );

  const manager = await pageAs("manager");
  await manager.goto(`${account}/edit`);
  await manager.getByLabel("Largest order").fill("300");
  await press(manager, "Save the limit");
  await expect(manager.getByRole("status")).toBeVisible();

  await takeUpInvitation(page, invitation);
  await page.goto(address);
  await expectFirstScreen(page, "Order these belts");
  await page.getByLabel("Order reference").fill("PO-LABEL");
  await press(page, "Order these belts");
  await expect(page.getByRole("status").first()).toContainText("order reference PO-LABEL");
  await page.goto(address);
  await press(page, "Belts changed today");
  await expect(page.getByRole("status")).toContainText("is in the log");

  // Other tests count on the sample accounts' waiting orders.
  await manager.goto("/orders?account=Sample+Label+Works");
  await press(manager, "Export 1 order");
  await manager.waitForURL(/batches/);
  const file = await manager.request.get(`${new URL(manager.url()).pathname}/file?format=csv`);
  expect(await file.text()).toMatch(/^(?=.*PO-LABEL)(?=.*SPA 2000)(?=.*,4,)/m);
});

test("a checked drive becomes a machine, whose replacement is ordered and then fitted", async ({
  pageAs,
}) => {
  const sales = await pageAs("sales", { viewport: { width: 1280, height: 900 } });
  await createAccount(sales, "Sample Kiln Company");
  const shafts = "driverShaftMm=48&drivenShaftMm=50";
  await sales.goto(
    `/check?motorKw=22&driverRpm=1470&machine=fan-centrifugal&driverCode=SPA140&drivenCode=SPA200&beltCode=SPA2000&beltCount=3&${shafts}`,
  );
  await sales.getByRole("link", { name: "Keep on a machine" }).click();
  await sales.getByLabel("Customer account").fill("Sample Kiln Company");
  await sales.getByLabel("Tag").fill("K-7");
  await press(sales, "Save the machine");
  await expect(sales.getByText("This drive is overloaded")).toBeVisible();
  const machine = sales.url();

  await sales.getByRole("link", { name: "Check, replace or improve" }).click();
  await sales.locator("button[name=option][value^=new]").click();
  await press(sales, "Issue");
  await sales.getByLabel("Order reference").fill("PO-NEW");
  await press(sales, "Record the acceptance");
  await expect(sales.getByRole("button", { name: "Order again" })).toBeVisible();

  await sales.goto(machine);
  await press(sales, "It is fitted now");
  await expect(sales.getByText("Drive taken off")).toBeVisible();
  await expect(sales.getByText("This drive is overloaded")).toHaveCount(0);
});
