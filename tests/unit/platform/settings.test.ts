import type { IncomingMessage } from "node:http";
import { afterEach, expect, test, vi } from "vitest";
import { networkOf } from "@/lib/platform/auth/network";
import { config } from "@/lib/platform/config";
import { withoutSecrets } from "@/lib/platform/log";
import { clientAddress } from "@/lib/entry/server/http/client-address";

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["DATABASE_URL", "mysql://localhost/entraxe"],
  ["APP_URL", "quotes.example.com"],
  ["APP_URL", "https://example.com/quotes"],
  ["AUTH_SECRET", "short"],
  ["SMTP_URL", "mail.example.com:25"],
  ["MAIL_FROM", "sales"],
  ["TRUST_PROXY", "perhaps"],
  ["LOG_LEVEL", "loud"],
])("%s=%s is refused by name", (name, value) => {
  vi.stubEnv(name, value);
  expect(config).toThrow(`operations.setting.${name}`);
});

test("ordinary ways of writing a setting are understood", () => {
  vi.stubEnv("APP_URL", "https://Quotes.example.com/");
  vi.stubEnv("TRUST_PROXY", "1");
  vi.stubEnv("MAIL_FROM", "Sales <sales@example.com>");
  const { appUrl, trustProxy, smtpUrl, demo } = config();
  expect([appUrl, trustProxy, smtpUrl, demo]).toEqual([
    "https://quotes.example.com",
    true,
    undefined,
    false,
  ]);
});

test("logs keep record ids, and lose tokens and passwords", () => {
  const quote = "/quotes/3f2b8c1e-9d4a-4e7b-8a6f-0c5d2e1b7a90/pdf";
  expect(withoutSecrets(quote)).toBe(quote);
  expect(withoutSecrets(`/link/${"aB3_-".repeat(9)}`)).toBe("/link/[hidden]");
  expect(withoutSecrets("smtps://me:p@ss@mail.example.com:465")).toBe(
    "smtps://me:[hidden]@mail.example.com:465",
  );
});

test.each([
  [false, "203.0.113.9", "10.0.0.1"],
  [true, "198.51.100.7, 203.0.113.9", "203.0.113.9"],
  [true, "nonsense", "10.0.0.1"],
  [true, undefined, "10.0.0.1"],
])("with trustProxy %s and X-Forwarded-For %s, the client is %s", (trust, header, expected) => {
  const request = { headers: { "x-forwarded-for": header }, socket: { remoteAddress: "10.0.0.1" } };
  expect(clientAddress(request as unknown as IncomingMessage, trust)).toBe(expected);
});

test.each([
  ["203.0.113.9", "203.0.113.9"],
  ["::ffff:203.0.113.9", "203.0.113.9"],
  ["2001:0DB8:0000:0001:0:0:0:9", "2001:db8:0:1"],
  ["2001:db8::1:0:0:0:9", "2001:db8:0:1"],
  ["2001:db8::9", "2001:db8:0:0"],
  ["fe80::1%eth0", "fe80:0:0:0"],
])("%s is counted as %s", (address, network) => {
  expect(networkOf(address)).toBe(network);
});
