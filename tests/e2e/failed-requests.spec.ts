import { entry, lineNames, newDraft, saved, totals } from "./support/draft";
import { expect, signIn, test } from "./support/fixtures";

const isAction = (route) => "next-action" in route.request().headers();
const tryAgain = (page) => page.getByRole("button", { name: "Try again" }).click();
const notice = (page) => page.locator("form").getByRole("alert");

/** Runs `spoil` on the next action, in place of the network. */
async function onNextAction(page, spoil) {
  let done = false;
  await page.route("**/*", (route) => {
    if (done || !isAction(route)) return route.fallback();
    done = true;
    return spoil(route);
  });
}

const loseTheAnswer = (route) => route.fetch().then(() => route.abort("connectionreset"));

/** The server then answers as a build does that has never heard of this action. */
const comeFromAnotherBuild = (route) => {
  const headers = route.request().headers();
  const id = headers["next-action"];
  return route.continue({ headers: { ...headers, "next-action": id.slice(0, -8) + "00000000" } });
};

async function openForm(page, path) {
  await page.goto(path, { waitUntil: "networkidle" });
}

async function accountsNamed(page, name) {
  await page.goto(`/accounts?q=${name}`);
  return page.getByRole("link", { name }).count();
}

test.afterEach(({ consoleErrors }) => {
  const others = consoleErrors.filter((error) => !error.startsWith("Failed to load resource"));
  consoleErrors.splice(0, Infinity, ...others);
});

test("offline, a restart and a lost answer keep what was typed, and do the work once", async ({
  page,
  context,
}) => {
  await signIn(page, "sales");
  await openForm(page, "/accounts/new");
  const name = page.getByLabel("Company name");
  const create = page.getByRole("button", { name: "Create the account" });
  await name.fill("Unluckyworks");

  await context.setOffline(true);
  await create.click();
  await expect(notice(page)).toContainText("No answer came from the server");
  await context.setOffline(false);

  const badGateway = (route) =>
    route.fulfill({ status: 502, contentType: "text/html", body: "502" });
  for (const spoil of [badGateway, loseTheAnswer]) {
    await onNextAction(page, spoil);
    await Promise.all([
      page.waitForRequest((request) => request.method() === "POST"),
      tryAgain(page),
    ]);
    await expect(create).not.toHaveAttribute("aria-disabled");
    await expect(name).toHaveValue("Unluckyworks");
  }
  await tryAgain(page);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Unluckyworks");
  expect(await accountsNamed(page, "Unluckyworks")).toBe(1);

  // Edited after its answer was lost, it is another request, and would make a second account.
  await openForm(page, "/accounts/new");
  await name.fill("Secondthoughts");
  await onNextAction(page, loseTheAnswer);
  await create.click();
  await expect(notice(page)).toBeVisible();
  await name.fill("Secondthoughts Ltd");
  await tryAgain(page);
  await expect(notice(page)).toContainText("Your earlier attempt did arrive");
  await expect(name).toHaveValue("Secondthoughts Ltd");
  expect(await accountsNamed(page, "Secondthoughts")).toBe(1);
});

test("a form drawn by another build is sent to the new one, file included", async ({ page }) => {
  await signIn(page, "manager");
  await openForm(page, "/prices/import");
  const buffer = Buffer.from("code,price\nAFTER-UPGRADE,1.50\n");
  const form = page.locator("form", { has: page.locator("[name=file]") });
  await form.locator("[name=file]").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
  await onNextAction(page, comeFromAnotherBuild);
  await form.getByRole("button", { name: "Preview" }).click();
  await expect(notice(page)).toContainText("has been updated");

  // While the new page lacks the form, nothing is guessed.
  await page.route("**/prices/import", (route) => route.fulfill({ body: "<form></form>" }), {
    times: 1,
  });
  await tryAgain(page);
  await expect(notice(page)).toContainText("This form has changed");

  await form.getByRole("button", { name: "Preview" }).click();
  await expect(page.getByText("AFTER-UPGRADE").filter({ visible: true })).toBeVisible();
});

test("a draft says when it is unsaved, and then saves each line once", async ({
  page,
  context,
}) => {
  await signIn(page, "sales");
  await newDraft(page);
  const title = page.getByLabel("Subject");
  await context.setOffline(true);
  await title.fill("Typed on a train");
  await entry(page).pressSequentially("4 x SPB 2500\n6 x SPA 1250\n");
  await expect(totals(page)).toContainText("No answer came");
  await expect(totals(page)).toContainText("Not saved yet");

  // The subject goes first, then the line whose answer is lost.
  await page.route("**/draft", loseTheAnswer, { times: 1 });
  await page.route("**/draft", (route) => route.continue(), { times: 1 });
  await context.setOffline(false);
  await saved(page);
  await page.reload();
  await expect(title).toHaveValue("Typed on a train");
  expect(await lineNames(page)).toEqual(["SPB 2500", "SPA 1250"]);
});
