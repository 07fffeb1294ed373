import { expect, signIn, test } from "./support/fixtures";
import {
  createAccount,
  invite,
  inviteCustomer,
  password,
  takeUpInvitation,
} from "./support/people";

for (const javaScriptEnabled of [true, false]) {
  test.describe(`JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
    test.use({ javaScriptEnabled });
    const unique = () => crypto.randomUUID().slice(0, 8);

    test("a refused account form names the field and keeps every value", async ({ page }) => {
      const name = `<b>Test & ${unique()}</b>`;
      await signIn(page, "sales");
      await page.goto("/accounts/new");
      await page.getByLabel("Company name").fill(name);
      await page.getByLabel("Document language").selectOption("fr");
      await page.getByLabel("Discount").fill("lots");
      await page.getByRole("button", { name: "Create the account" }).click();

      await expect(page.getByLabel("Discount")).toHaveAccessibleDescription(/lots/);
      await expect(page.getByLabel("Company name")).toHaveValue(name);
      await expect(page.getByLabel("Document language")).toHaveValue("fr");

      await page.getByLabel("Discount").fill("7,5 %");
      await page.getByRole("button", { name: "Create the account" }).click();
      await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
      await expect(page.getByText("7.5%")).toBeVisible();

      await page.getByText("Add an address").click();
      await page.getByLabel("Street").fill("1 Test Street");
      await page.getByRole("button", { name: "Save the address" }).click();
      await expect(page.getByLabel("Town")).toHaveAccessibleDescription("Fill in this field.");
      await page.getByLabel("Town").fill("Besançon");
      await page.getByRole("button", { name: "Save the address" }).click();
      await expect(page.getByText("1 Test Street Besançon")).toBeVisible();
    });

    test("an invited customer chooses a password, signs out and signs in again", async ({
      page,
    }) => {
      const email = `${unique()}@example.com`;
      await signIn(page, "sales");
      await createAccount(page, `Test ${unique()}`);
      const link = await inviteCustomer(page, email);
      await takeUpInvitation(page, link);

      const cookies = await page.context().cookies();
      await page.getByRole("button", { name: "Sign out" }).click();
      await page.waitForURL("/sign-in");
      await page.goto(link);
      await expect(page.getByRole("heading")).toHaveText("This link no longer works");

      // A copy of the cookie is worth nothing after sign-out.
      await page.context().addCookies(cookies);
      await page.goto("/profile");
      await page.getByLabel("Email address").fill(email.toUpperCase());
      await page.getByLabel("Password").fill("not the password");
      await page.getByRole("button", { name: "Sign in" }).click();
      await expect(page.getByText("The email address or the password is wrong.")).toBeVisible();
      await page.getByLabel("Password").fill(password);
      await page.getByRole("button", { name: "Sign in" }).click();
      await page.waitForURL("/profile");

      await page.getByLabel("Current password").fill(password);
      await page.getByLabel("New password").fill(`${password} 2`);
      await page.getByRole("button", { name: "Change password" }).click();
      await expect(page.getByText("Your password is changed.")).toBeVisible();

      await page.getByRole("button", { name: "Français" }).click();
      await expect(page.getByRole("button", { name: "Changer de mot de passe" })).toBeVisible();
    });

    test("an unknown caller becomes an account, whose contact is invited and keeps French", async ({
      page,
      browser,
    }) => {
      const mark = unique();
      const name = `Carrières ${mark}`;
      await signIn(page, "sales");
      await page.goto("/quotes/new");
      await page.getByLabel("Customer account").fill(name);
      await page.getByLabel("Subject").fill("First call");
      if (!javaScriptEnabled) await page.getByRole("button", { name: "Create" }).click();
      await page.getByLabel(`Create “${name}”`).check();
      await page.getByRole("button", { name: "Create" }).click();
      await page.waitForURL(/quotes\/[\da-f-]{36}/);

      await page.goto("/quotes/new");
      await page.getByLabel("Customer account").fill(`+ Carrieres ${mark} SAS`);
      await page.getByLabel("Subject").fill("Second call");
      await page.getByRole("button", { name: "Create" }).click();
      await expect(page.getByLabel("Customer account")).toHaveAccessibleDescription(
        new RegExp(`nearly the same name: Carrières ${mark}`),
      );
      await page.getByLabel(`Create “Carrieres ${mark} SAS”`).check();
      await page.getByRole("button", { name: "Create" }).click();
      await page.waitForURL(/quotes\/[\da-f-]{36}/);

      await page.goto(`/accounts?q=${mark}`);
      await page.getByRole("link", { name: `Carrières ${mark}` }).click();
      await page.getByText("Set by kind or family").click();
      await page.getByLabel("Add a family").fill("ct1");
      await page.getByLabel("Its rate").fill("12,5");
      await page.getByRole("button", { name: "Save the discounts" }).click();
      await expect(page.getByLabel("Family CT1")).toHaveValue("12.5");

      const contact = page.locator("details", { hasText: "Add a contact" });
      await contact.getByText("Add a contact").click();
      await contact.getByLabel("Name").fill("Test buyer");
      await contact.getByLabel("Email address").fill(`${mark}@example.com`);
      await contact.getByRole("button").click();
      await page.getByRole("button", { name: "Invite to the portal" }).click();
      const link = await page.getByRole("status").locator("code").innerText();

      const invitee = await browser.newPage({ locale: "fr-FR" });
      await invitee.goto(link);
      await invitee.getByLabel("Nouveau mot de passe").fill(password);
      await invitee.keyboard.press("Enter");
      await expect(invitee.getByRole("heading", { level: 1 })).toHaveText("Accueil");
      await invitee.close();
    });

    test("a deactivated colleague is out at their next request", async ({ page, pageAs }) => {
      const email = `${unique()}@example.com`;
      const manager = await pageAs("manager");
      await manager.goto(`/settings/users?q=${email}`);
      await takeUpInvitation(page, await invite(manager.locator("main"), email));
      await page.goto("/accounts");
      await expect(page.getByRole("heading", { level: 1 })).toHaveText("Accounts");

      await manager.getByRole("link", { name: "Test invitee" }).click();
      await manager.getByLabel("May sign in").uncheck();
      await manager.getByRole("button", { name: "Save", exact: true }).click();
      await expect(manager.getByText("Deactivated")).toBeVisible();
      await page.reload();
      await expect(page).toHaveURL(/\/sign-in/);
    });

    test("settings refuse a logo that is no picture, and the last manager's removal", async ({
      page,
    }) => {
      await signIn(page, "manager");
      await page.goto("/settings");
      await page
        .getByLabel("Picture")
        .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: Buffer.from("text") });
      await page.getByRole("button", { name: "Upload" }).click();
      await expect(page.getByLabel("Picture")).toHaveAccessibleDescription(
        /not a readable picture/,
      );

      await page.goto("/settings/users?role=manager");
      await page.getByRole("link", { name: "Sample manager", exact: true }).click();
      await page.waitForURL("/settings/users/*");
      await page.getByLabel("Role").selectOption("sales");
      await page.getByRole("button", { name: "Save", exact: true }).click();
      await expect(page.getByText("This is the last manager.")).toBeVisible();
    });
  });
}
