import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { describe, expect, it } from "vitest";
import { messages } from "@/lib/formats/i18n/translator";

const flatten = (tree, prefix = "") =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );

const argumentsOf = (elements) =>
  elements.flatMap((element) =>
    element.type === TYPE.literal || element.type === TYPE.pound
      ? []
      : [
          element.value,
          ...Object.values(element.options ?? {}).flatMap(({ value }) => argumentsOf(value)),
        ],
  );

const en = new Map(flatten(messages.en));
const fr = new Map(flatten(messages.fr));

describe("messages", () => {
  it("exist in both languages", () => {
    expect([...fr.keys()].sort()).toEqual([...en.keys()].sort());
    expect([...en, ...fr].filter(([, text]) => text.trim() === "")).toEqual([]);
  });

  it("take the same values in both languages", () => {
    const signatures = (catalogue) =>
      Object.fromEntries(
        [...catalogue].map(([key, text]) => [key, [...new Set(argumentsOf(parse(text)))].sort()]),
      );
    expect(signatures(fr)).toEqual(signatures(en));
  });

  it("are not left in English on the French side", () => {
    const sentence = /[a-z]{2,} [a-z]{2,} [a-z]{2,}/;
    expect([...fr].filter(([key, text]) => text === en.get(key) && sentence.test(text))).toEqual(
      [],
    );
  });
});
