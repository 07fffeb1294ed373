import { readPdf } from "../support/papers";
import { addFreeLine, newDraft, press } from "./support/draft";
import { expect, test } from "./support/fixtures";
import { offerLink } from "./support/offer";

const form = (page, button) =>
  page.locator("form", { has: page.getByRole("button", { name: button, exact: true }) });

// The customer's browser, whose language is not the quote's. Sales have their own.
test.use({ javaScriptEnabled: false, locale: "fr-FR", viewport: { width: 375, height: 700 } });

test("with only a link and a phone, a customer asks, reads the reply and accepts", async ({
  page,
  pageAs,
}) => {
  const sales = await pageAs("sales", {
    javaScriptEnabled: true,
    locale: "en-GB",
    viewport: { width: 1440, height: 900 },
  });
  await newDraft(sales);
  await addFreeLine(sales, "Belt guard", "200");
  await press(sales, "Issue");

  await page.goto(await offerLink(sales));
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
  await page.getByText("Ask a question").click();
  await page.getByLabel("Your question").fill("Is it <b>painted</b>?");
  await form(page, "Send the question").getByLabel("Your name").fill("Sample buyer");
  await page.getByLabel("Your email").fill("buyer@example.com");
  await press(page, "Send the question");
  await expect(page.getByRole("status")).toContainText("passed on");

  await sales.goto("/");
  await sales
    .getByRole("listitem")
    .filter({ hasText: "Is it <b>painted</b>?" })
    .getByRole("link")
    .click();
  await sales.getByLabel("Your reply").fill("In yellow.");
  await press(sales, "Reply");
  await expect(sales.getByLabel("Your reply")).toHaveCount(0);

  await page.goto(await offerLink(sales));
  await expect(page.getByText("In yellow.")).toBeVisible();
  await page.getByLabel("Order reference").fill("PO-LINK");
  await press(page, "Accept the quote");
  const name = form(page, "Accept the quote").getByLabel("Your name");
  await expect(name).toHaveAttribute("aria-invalid", "true");
  await name.fill("Sample buyer");
  await press(page, "Accept the quote");
  await expect(page.getByRole("status")).toContainText("This quote was accepted");
  const file = await page.getByRole("link", { name: "confirmation" }).getAttribute("href");
  const { text } = await readPdf(await (await page.request.get(file)).body());
  expect(text).toMatch(/Sample buyer.*PO-LINK.*Belt guard/);

  await sales.reload();
  await expect(sales.getByText(/^Sample buyer, through the link/)).toHaveCount(2);
  await sales.getByText("Link to pass on").click();
  await press(sales, "Revoke");
  await expect(sales.getByRole("button", { name: "Make a link" })).toBeVisible();
  expect((await page.goto(page.url())).status()).toBe(404);
  await expect(page.getByRole("main")).toContainText("ne fonctionne plus");
});
