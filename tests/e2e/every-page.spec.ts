// Follows the links that each role is shown, and holds every kind of page to the same standard.
import fs from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { routePatterns } from "../support/routes";
import { expect, signIn, test } from "./support/fixtures";
import { offerLink } from "./support/offer";

const wcag = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const pages = routePatterns("page.tsx");
const patternOf = (url) =>
  new URL(url, "http://localhost").pathname
    .replace(/[\da-f]{8}-[\da-f-]{27}/, "[id]")
    .replace(/^\/m\/.*/, "/m/[token]");
const duty = "motorKw=11&driverRpm=1450&drivenRpm=4100&centreMm=350&machine=fan-centrifugal";

async function inspect(page) {
  const where = page.url();
  await expect.soft(page.getByRole("heading", { level: 1 }), where).toHaveCount(1);
  for (const width of [375, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    const { violations } = await new AxeBuilder({ page })
      .options({ resultTypes: ["violations"] })
      .withTags(wcag)
      // No page has a frame, so no second tab is needed to gather the results.
      .setLegacyMode()
      .analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`),
    );
    expect.soft(found, `${where} at ${width} px`).toEqual([]);
    const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(pageWidth, `sideways scroll on ${where}`).toBeLessThanOrEqual(width);
  }
}

/** Inspects one page of each kind that can be reached from `starts`, and returns the kinds. */
async function crawl(page, starts) {
  const queue = [...starts];
  const seen = new Set();
  for (const url of queue) {
    expect((await page.goto(url)).status(), url).toBe(200);
    seen.add(patternOf(page.url()));
    await inspect(page);
    const links = await page
      .locator("a[href^='/']")
      .evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    for (const link of links) {
      if (!pages.includes(patternOf(link)) || seen.has(patternOf(link))) continue;
      seen.add(patternOf(link));
      queue.push(link);
    }
  }
  return seen;
}

/** The first quote in a state, since each state has a page of its own. */
async function quoteIn(page, status) {
  await page.goto(`/quotes?status=${status}`);
  return page.locator("tbody a[href^='/quotes/']").first().getAttribute("href");
}

async function upload(page, path, content, fields = {}) {
  await page.goto(path);
  for (const [name, value] of Object.entries(fields))
    await page.locator(`main [name=${name}]`).fill(value);
  const input = page.locator("input[type=file]");
  await input.setInputFiles({
    name: "list.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(content),
  });
  await page.locator("form", { has: input }).getByRole("button").last().click();
  await page.waitForURL((url) => patternOf(url).endsWith("[id]"));
  await expect(page.locator("main table:visible").first()).toBeVisible();
  return page.url();
}

const common = ["/", `/size?${duty}`, "/search?q=480h200", "/search?q=sample"];
const publicPages = ["/sign-in", "/forgot-password", "/set-password", "/setup"];

test.describe.configure({ mode: "parallel", timeout: 900_000 });

test.describe("in French, whose words are the longer", () => {
  test.use({ locale: "fr-FR" });

  test("every page, as a manager", async ({ page }) => {
    const seen = await crawl(page, publicPages);
    await signIn(page, "manager");
    await page.goto(`/size?${duty}`);
    const keys = await page
      .locator("[name=compare]")
      .evaluateAll((all) => all.slice(0, 4).map(({ value }) => value));
    const starts = [
      ...common,
      `/size/compare?${duty}&compare=${keys}`,
      await upload(page, "/enquiries", fs.readFileSync("tests/fixtures/files/sites.csv"), {
        account: "C1003",
      }),
      await upload(page, "/prices/import", "code,price\nTEST-1,2.50\nTEST-2,none\n"),
      await upload(
        page,
        "/enquiries",
        "motorKw,driverRpm,drivenRpm,machine\n4,1450,960,pump-centrifugal\n4,1450,,\n",
        { account: "C1002" },
      ),
    ];
    for (const status of ["draft", "awaitingApproval", "sent", "accepted", "superseded"])
      starts.push(await quoteIn(page, status));
    for (const status of ["sent", "accepted"]) {
      await page.goto(await quoteIn(page, status));
      starts.push(await offerLink(page));
    }
    for (const pattern of await crawl(page, starts)) seen.add(pattern);
    // The basket is the customers' alone.
    expect(pages.filter((pattern) => !seen.has(pattern))).toEqual(["/order"]);
  });
});

for (const role of ["sales", "customer"]) {
  test(`every page that ${role} can reach`, async ({ page }) => {
    await signIn(page, role);
    const seen = await crawl(page, [...common, await quoteIn(page, "sent")]);
    expect([...seen]).toEqual(
      expect.arrayContaining(["/designs/[id]/sheet", "/quotes/[id]/print"]),
    );
  });
}

test("a missing page says so, and leads home", async ({ page }) => {
  await signIn(page, "customer");
  for (const path of ["/nowhere", "/quotes/not-an-id", "/settings"]) {
    expect((await page.goto(path)).status()).toBe(404);
    await expect(page.getByRole("link", { name: "Go to the home page" })).toBeVisible();
    await inspect(page);
  }
});

test("a quote's link that does not work says so", async ({ page }) => {
  expect((await page.goto("/offer?token=wrong")).status()).toBe(404);
  await inspect(page);
});

test("the keyboard reaches the content, and the phone's menu", async ({ page }) => {
  await signIn(page, "sales");
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto("/", { waitUntil: "networkidle" });
  await page.evaluate(() => (window.notReloaded = true));
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to content" })).toBeInViewport();
  for (const key of ["Tab", "Enter", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL("/size");
  await expect(page.getByRole("navigation", { name: "Main" })).toBeHidden();
  await expect(page.locator("nav [aria-current=page]")).toHaveAttribute("href", "/size");
  expect(await page.evaluate(() => window.notReloaded)).toBe(true);
});
