import { expect, signIn, test } from "./support/fixtures";
import { driveCard, fillFields, openFold, partCodes, sizeWorkedExample } from "./support/sizing";

const pump =
  "/size?motorKw=7.5&driverRpm=2900&drivenRpm=1450&centreMm=400&machine=pump-centrifugal";
const stale = "The duty has changed";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });
    test.beforeEach(({ page }) => signIn(page, "sales"));

    test("the worked example is sized, saved and quoted", async ({ page }) => {
      await sizeWorkedExample(page);
      await expect(driveCard(page)).toContainText(/343\.3\smm/);
      await page.getByRole("button", { name: "Save and quote" }).click();
      await expect(page.getByLabel("Customer account")).toHaveAccessibleDescription(
        /Choose the customer/,
      );
      const [answer, name] = [page.url(), crypto.randomUUID()];
      const saveAndQuote = async (quantity) => {
        await fillFields(page, { "Design name": name, Quantity: quantity });
        await page.getByLabel("Customer account").fill("C1003");
        await page.getByRole("button", { name: "Save and quote" }).click();
      };
      await saveAndQuote("1");
      await page.waitForURL(/\/quotes\//);
      await expect(page.getByRole("main")).toContainText("480 H 200");
      const draft = new URL(page.url()).pathname;

      await page.goto(answer.split("#")[0]);
      await expect(page.getByRole("button", { name: "Save and quote" })).toBeInViewport();
      await saveAndQuote("2");
      await page.getByRole("button", { name: "Open it" }).click();
      await page.waitForURL((url) => url.pathname === draft);
    });

    test("the calculation is fetched as its fold opens, and then follows the drive on show", async ({
      page,
    }) => {
      await page.goto(pump);
      const calculation = page.locator("#calculation");
      await expect(calculation.getByRole("listitem", { includeHidden: true })).toHaveCount(0);
      await page.getByLabel("Design name").fill("Typed before");
      await openFold(page, "Calculation, step by step");
      if (!javaScriptEnabled) await calculation.getByRole("link", { name: "Show it" }).click();
      await expect(calculation.getByText("Design power", { exact: true })).toBeVisible();
      if (javaScriptEnabled)
        await expect(page.getByLabel("Design name")).toHaveValue("Typed before");
      await openFold(page, "Capacity against speed");
      await expect(page.locator("#capacity svg")).toBeVisible();

      const before = await calculation.textContent();
      await page.getByRole("link", { name: /^The next best/ }).click();
      await expect(calculation).not.toHaveText(before);
      await expect(calculation.getByText("Design power", { exact: true })).toBeVisible();
    });

    test("bad input is named beside its field, every value stays, and the old answer is marked", async ({
      page,
    }) => {
      await page.goto(pump);
      await expect(page.getByText(stale)).toBeHidden();
      await openFold(page, "Service");
      const typed = {
        "Motor power": "lots",
        "Motor speed": "0",
        "Driven speed": "",
        "Centre distance": "-350",
        "Absorbed power": "1e9",
        "Hours a day": "7,5",
      };
      await fillFields(page, typed);
      await page.getByLabel("Driven machine").selectOption("crusher");
      await page.getByLabel("With an idler").check();
      await page.getByRole("button", { name: "Size the drive" }).click();

      await expect(page.getByLabel("Motor power")).toHaveAccessibleDescription(/lots/);
      for (const [label, value] of Object.entries(typed)) {
        const field = page.getByRole("textbox", { name: new RegExp(`^${label}`) });
        await expect(field).toHaveValue(value);
        if (label !== "Hours a day") await expect(field).toHaveAttribute("aria-invalid", "true");
      }
      await expect(page.getByLabel("Driven machine")).toHaveValue("crusher");
      await expect(page.getByLabel("With an idler")).toBeChecked();
      await expect(page.getByText(stale)).toBeVisible();
      await expect(page.getByRole("button", { name: "Save and quote" })).toBeHidden();
    });

    test("units are shown back, and the usual shaft is one click", async ({ page }) => {
      await page.goto("/size");
      await fillFields(page, {
        "Motor power": "15 ch",
        "Motor speed": "1 450 tr/min",
        "Driven speed": "960",
        "Centre distance": "24 in",
      });
      await page.getByLabel("Driven machine").selectOption("pump-centrifugal");
      await page.getByRole("button", { name: "Size the drive" }).click();
      await page.getByRole("link", { name: "Use 42 mm" }).click();
      await expect(page.getByLabel("Motor shaft")).toHaveValue("42");
      await expect(page.getByLabel("Motor power")).toHaveValue("15 ch");
      await expect(page.getByLabel("Motor power")).toHaveAccessibleDescription("= 11.032 kW");
      await expect(page.getByLabel("Centre distance")).toHaveAccessibleDescription("= 609.6 mm");
    });

    test("alternatives are filtered, paged, compared and chosen", async ({ page }) => {
      await page.goto(pump);
      const rows = page.getByRole("region", { name: "All drives" }).locator("tbody tr");
      await page.getByLabel("Show", { exact: true }).selectOption("wedge");
      await page.getByLabel("Order", { exact: true }).selectOption("size");
      await page.getByRole("button", { name: "Apply" }).click();
      await page.waitForURL(/show=wedge/);
      await page.getByRole("link", { name: "Next", exact: true }).click();
      await expect(page.getByText("Page 2")).toBeVisible();
      await expect(rows).toHaveText(Array(10).fill(/SP[ZABC]/));

      for (const index of [0, 1, 2]) await rows.nth(index).getByRole("checkbox").check();
      await page.getByRole("button", { name: "Compare" }).first().click();
      await expect(page.getByRole("columnheader", { name: "Wedge belt" })).toHaveCount(3);
      await page.getByRole("link", { name: "Choose" }).last().click();
      await expect(driveCard(page).getByRole("heading")).toContainText("Wedge belt");

      const neighbour = page.getByRole("link", { name: /^(Shorter|Longer) belt/ }).first();
      const belt = await neighbour.locator(".code").innerText();
      await neighbour.click();
      await expect(partCodes(page).filter({ hasText: belt })).toBeVisible();
    });

    test("when nothing fits, one click leads to a drive", async ({ page }) => {
      await page.goto(pump.replace("centreMm=400", "centreMm=60"));
      await expect(page.getByRole("heading", { name: "No stock drive" })).toBeVisible();
      await page.getByRole("link", { name: /^Possible from/ }).click();
      await expect(driveCard(page)).toBeVisible();
    });

    test("variable speed asks for a range", async ({ page }) => {
      await page.goto("/size");
      await expect(page.getByLabel("Lowest driven speed")).toBeHidden();
      await page.getByLabel("Belt type").selectOption("variable-speed");
      await fillFields(page, {
        "Motor power": "1.5",
        "Motor speed": "1450",
        "Lowest driven speed": "700",
        "Highest driven speed": "2100",
        "Centre distance": "400",
      });
      await page.getByLabel("Driven machine").selectOption("conveyor-light");
      await page.getByRole("button", { name: "Size the drive" }).click();
      await expect(partCodes(page).first()).toHaveText(/^PEF/);
    });

    test("an overloaded drive is cured in one click, then saved", async ({ page }) => {
      await page.goto("/check");
      await fillFields(page, {
        "Motor power": "50",
        "Motor speed": "2880",
        "Driving pulley code": "180spa3",
        "Driven pulley code": "250 SPA 3",
        "Belt code": "SPQ 2800",
      });
      await page.getByLabel("Driven machine").selectOption("fan-centrifugal");
      await page.getByRole("button", { name: "Check the drive" }).click();
      await expect(page.getByLabel("Belt code")).toHaveAttribute("aria-invalid", "true");
      await page.getByLabel("Belt code").fill("spa2800");
      await page.getByRole("button", { name: "Check the drive" }).click();
      await expect(page.getByRole("heading", { name: "Overloaded" })).toBeVisible();
      await expect(driveCard(page)).toContainText("1,061.7");

      await page.getByRole("link", { name: /^Fit \d belts/ }).click();
      await expect(page.getByRole("heading", { name: "Carries the load" })).toBeVisible();
      await page.getByLabel("Design name").fill(crypto.randomUUID());
      await page.getByLabel("Customer account").fill("C1003");
      await page.getByRole("button", { name: "Save", exact: true }).click();
      await expect(page.getByText("Existing drive")).toBeVisible();
    });

    test("a 5M belt is rated from the figure in the maker's table", async ({ page }) => {
      await page.goto("/check");
      await page.getByLabel("Drive known by").selectOption("measured");
      await page.getByLabel("Profile").selectOption("5M");
      await page.getByLabel("Driven machine").selectOption("fan-small");
      await fillFields(page, {
        "Motor power": "0.5",
        "Motor speed": "2800",
        "Driving pulley": "40",
        "Driven pulley": "80",
        "Belt length": "600",
        "Number of belts": "2",
      });
      await page.getByRole("button", { name: "Check the drive" }).click();
      await expect(page.getByRole("heading", { name: "Cannot be rated" })).toBeVisible();
      await page.getByLabel("Base rating").fill("0,6");
      await page.getByRole("button", { name: "Check the drive" }).click();
      await expect(page.getByRole("heading", { name: "Carries the load" })).toBeVisible();
    });
  });
}

test("an answer is marked as soon as its duty is edited", async ({ page }) => {
  await signIn(page, "sales");
  await page.goto(pump, { waitUntil: "networkidle" });
  await page.getByLabel("Motor power").fill("10 hp");
  await expect(page.getByText(stale)).toBeVisible();
  await expect(page.getByRole("button", { name: "Save and quote" })).toBeHidden();
  await expect(page.getByLabel("Motor power")).toHaveAccessibleDescription("= 7.457 kW");
  await page.getByLabel("Motor power").fill("7.5");
  await expect(page.getByText(stale)).toBeHidden();
  await page.getByLabel("Belt type").selectOption("wedge");
  await expect(page.getByText(stale)).toBeVisible();
  await page.getByRole("button", { name: "Size the drive" }).click();
  await expect(driveCard(page).getByRole("heading")).toContainText("Wedge belt");
  await expect(page.getByText(stale)).toBeHidden();
});
