import { describe, expect, it } from "vitest";
import * as field from "@/lib/platform/forms/fields";
import { formatter } from "@/lib/formats/i18n/format";
import { localPath } from "@/lib/formats/url";

const problem = (schema, text) => schema.safeParse(text).error?.issues[0].params.key;
const price = field.decimal(0, 1_000_000, 4);

describe("form fields", () => {
  it.each([
    ["13,75", "13.75"],
    [" 5 323,54 ", "5323.54"],
    ["0", "0"],
  ])("read %j as %s", (text, value) => expect(price.parse(text)).toBe(value));

  it.each([
    [undefined, "common.field.required"],
    ["  ", "common.field.required"],
    ["-1", "common.field.range"],
    ["1000000,01", "common.field.range"],
    ["1.00001", "common.field.places"],
    ["abc", "files.number.invalid"],
    ["1,450", "files.number.ambiguous"],
  ])("refuse %j with %s", (text, key) => expect(problem(price, text)).toBe(key));

  it.each([
    ["10.005", "en", "10.005"],
    ["10,005", "fr", "10.005"],
    ["1,204.50", "fr", "1204.5"],
    ["13,75", "en", "13.75"],
    ["10,005", "en", "files.number.ambiguous"],
    ["10.005", "fr", "files.number.ambiguous"],
  ])("read %j typed in %s as %s", (text, locale, expected) => {
    const { data, error } = field.parseForm(field.optional(price, null), text, locale);
    expect(data ?? error.issues[0].params.key).toBe(expected);
  });

  it("never read a count of 1.000 as one, nor keep a form's language for the next", () => {
    const { error } = field.parseForm(field.integer(1, 9999), "1.000", "en");
    expect(error.issues[0].params.key).toBe("files.number.ambiguous");
    expect(problem(price, "10.005")).toBe("files.number.ambiguous");
  });

  it("still check an optional field that is filled in", () => {
    const discount = field.optional(field.percent, "0");
    expect([discount.parse(""), discount.parse("12,5 %")]).toEqual(["0", "12.5"]);
    expect(problem(discount, "101")).toBe("common.field.range");
  });

  it("refuse a day that does not exist, and an address that carries a second header", () => {
    expect(problem(field.day, "2027-02-29")).toBe("common.field.day");
    expect(problem(field.email, "a@example.com\nBcc: b@example.com")).toBe("common.field.email");
  });

  it.each(["en", "fr"])("read back what they were filled with, in %s", (locale) => {
    const f = formatter(locale, { currency: "EUR", timeZone: "UTC" });
    for (const value of ["1.005", "999.125", "1204", "0.125", "1234.567"]) {
      expect(price.parse(f.input(value))).toBe(value);
    }
  });
});

it("formats money from its digits, and dates in the company's time zone", () => {
  const f = formatter("fr", { currency: "EUR", timeZone: "Europe/Paris" });
  expect(f.money("9007199254740993.01").replace(/\s/g, " ")).toBe("9 007 199 254 740 993,01 €");
  expect(f.date(new Date("2026-12-31T23:30:00Z"))).toBe("1 janv. 2027");
});

it("returns after sign-in only to a path on this site", () => {
  expect(localPath("/quotes?q=a%20b")).toBe("/quotes?q=a%20b");
  for (const other of [
    "//example.com",
    "/\\example.com",
    "https://example.com",
    "/\t/example.com",
  ]) {
    expect(localPath(other)).toBe("/");
  }
});
