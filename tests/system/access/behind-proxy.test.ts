import { expect, onTestFinished, test } from "vitest";
import { availableAddress } from "@/lib/entry/server/http";
import { newDatabase } from "@/tests/support/databases";
import { startSmtp } from "@/tests/support/smtp";
import { manager, portalForTest, setUpCompany } from "../support/installation";
import { Visitor } from "../support/visitor";

const publicUrl = "https://quotes.example.com";

test("behind a TLS proxy: secure cookies, strict headers, and links on the configured address", async () => {
  const smtp = await startSmtp();
  onTestFinished(async () => void (await smtp.stop()));
  const { port } = await availableAddress({ host: "127.0.0.1", port: 0 });
  const env = {
    DATABASE_URL: await newDatabase("empty"),
    APP_URL: publicUrl,
    SMTP_URL: smtp.url,
    TRUST_PROXY: "1",
    PORT: `${port}`,
  };
  // Requests go straight to the loopback port, as the proxy's would.
  const url = `http://127.0.0.1:${port}`;
  await setUpCompany({ ...(await portalForTest(["start"], { env })), url });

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
  expect(smtp.received[0].text).toContain(`${publicUrl}/set-password?token=`);
  expect(smtp.received[0].text).not.toContain("127.0.0.1");
});
