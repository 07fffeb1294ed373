// Specs import `test` and `expect` from here, so that a console error fails them.
import {
  test as base,
  expect,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from "@playwright/test";

export { expect };

export type DemoRole = "manager" | "sales" | "customer";

/** Signs in with the demo's one-click buttons, in place of whoever was signed in. */
export async function signIn(page: Page, role: DemoRole): Promise<void> {
  await page.context().clearCookies();
  await page.goto("/sign-in");
  await page.locator(`button[name=demoRole][value=${role}]`).click();
  await page.waitForURL((url) => url.pathname !== "/sign-in");
}

function collectErrors(context: BrowserContext, errors: string[]): void {
  // The browser also reports a page that is meant to answer 4xx, such as "not found".
  const refusedPages = new Set<string>();
  context.on("response", (response) => {
    const refused = response.status() >= 400 && response.status() < 500;
    if (refused && response.request().isNavigationRequest()) refusedPages.add(response.url());
  });
  context.on("weberror", (error) => errors.push(String(error.error())));
  context.on("console", (message) => {
    const url = message.location().url.split("#")[0]!;
    if (message.type() !== "error") return;
    if (message.text().startsWith("Failed to load resource") && refusedPages.has(url)) return;
    errors.push(`${message.text()} (${url})`);
  });
}

export const test = base.extend<{
  consoleErrors: string[];
  signInAs: typeof signIn;
  /** A page in a browser of its own, signed in: for a test with several people in it. */
  pageAs: (role: DemoRole, options?: BrowserContextOptions) => Promise<Page>;
}>({
  consoleErrors: [
    async ({ context }, run) => {
      const errors: string[] = [];
      collectErrors(context, errors);
      await run(errors);
      expect(errors, "errors in the browser's console").toEqual([]);
    },
    { auto: true },
  ],
  signInAs: ({}, run) => run(signIn),
  pageAs: async ({ browser, consoleErrors, signInAs }, run) => {
    const contexts: BrowserContext[] = [];
    await run(async (role, options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      collectErrors(context, consoleErrors);
      const page = await context.newPage();
      await signInAs(page, role);
      return page;
    });
    for (const context of contexts) await context.close();
  },
});
