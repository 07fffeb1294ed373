import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:https";
import { chromium } from "@playwright/test";
import { expect, onTestFinished, test } from "vitest";
import { freePort } from "@/lib/platform/database/server/free-port";
import { launchOptions } from "@/tests/support/browser";
import { makeCertificate } from "@/tests/support/mail/certificate";
import { newDatabase } from "@/tests/support/databases";
import { startSmtp } from "@/tests/support/mail/server";
import { manager, portalForTest, setUpCompany } from "../support/installation";
import { Visitor } from "../support/visitor";

/** Does what the nginx of docs/operations.md does. `client` stands for the caller's address. */
async function startProxy(port) {
  const proxy = { url: "", client: "203.0.113.1" };
  const server = createServer(makeCertificate(), (incoming, outgoing) => {
    const { method, url: path } = incoming;
    const added = { "x-forwarded-for": proxy.client, "x-forwarded-proto": "https" };
    const headers = { ...incoming.headers, ...added };
    const onward = request({ host: "127.0.0.1", port, method, path, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(onward.on("error", () => outgoing.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(proxy, { url: `https://localhost:${server.address().port}` });
}

test("behind a TLS proxy: secure cookies, strict headers, and links on the configured address", async () => {
  const smtp = await startSmtp();
  onTestFinished(async () => void (await smtp.stop()));
  const port = await freePort();
  const proxy = await startProxy(port);
  const env = {
    DATABASE_URL: await newDatabase("empty"),
    APP_URL: proxy.url,
    SMTP_URL: smtp.url,
    TRUST_PROXY: "1",
    PORT: `${port}`,
  };
  // These requests go straight to the loopback port, as the proxy's do.
  const url = `http://127.0.0.1:${port}`;
  const portal = await portalForTest(["start"], { env });
  await setUpCompany({ ...portal, url });

  const visitor = new Visitor(url);
  const form = await visitor.get("/sign-in");
  expect(form.html).not.toContain("demoRole");
  await visitor.submit(form, 'name="password"', manager);
  const cookie = visitor.cookieHeaders.find((header) => header.includes("entraxe.session"));
  expect(cookie).toMatch(/^__Host-/);
  for (const attribute of ["Secure", "HttpOnly", "SameSite=lax"])
    expect(cookie.toLowerCase()).toContain(`; ${attribute.toLowerCase()}`);

  const [first, second] = await Promise.all([1, 2].map(() => fetch(`${url}/sign-in`)));
  const nonceOf = (response) =>
    /script-src 'self' 'nonce-([^']+)';/.exec(response.headers.get("content-security-policy"))[1];
  expect(nonceOf(first)).not.toBe(nonceOf(second));
  expect(await first.text()).toContain(`nonce="${nonceOf(first)}"`);
  expect(Object.fromEntries(first.headers)).toMatchObject({
    "strict-transport-security": "max-age=31536000",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    "referrer-policy": "same-origin",
    "cache-control": expect.stringContaining("no-store"),
  });

  await visitor.submit(await visitor.get("/forgot-password"), 'name="email"', {
    email: manager.email,
  });
  await expect.poll(() => smtp.received).toHaveLength(1);
  expect(smtp.received[0].text).toContain(`${proxy.url}/set-password?token=`);
  expect(smtp.received[0].text).not.toContain("127.0.0.1");

  const browser = await chromium.launch(await launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ ignoreHTTPSErrors: true, locale: "en-GB" });
  await page.goto(`${proxy.url}/accounts/new`, { waitUntil: "networkidle" });
  async function signIn(password) {
    await page.getByLabel("Email address").fill(manager.email);
    await page.getByLabel("Password", { exact: true }).fill(password);
    const answered = page.waitForResponse((response) => response.request().method() === "POST");
    await page.getByRole("button", { name: "Sign in" }).click();
    await answered;
    await page.locator("button[aria-disabled]").waitFor({ state: "detached" });
  }
  // A stranger's guesses lock out the stranger alone.
  for (let guess = 0; guess < 11; guess++) await signIn("not the password");
  await page.getByText("Too many").waitFor();
  proxy.client = "203.0.113.2";
  await signIn(manager.password);
  await page.getByLabel("Company name").fill("Behind the proxy");
  await page.getByRole("button", { name: "Create the account" }).click();
  await page.getByRole("heading", { name: "Behind the proxy" }).waitFor();
  expect(page.url()).toContain(`${proxy.url}/accounts/`);
  expect(portal.output.stderr).not.toMatch(/"level":"(warn|error)"/);
});
