import { expect, it } from "vitest";
import { stockParts } from "@/lib/engine";
import { readEntry } from "@/lib/formats/requests/read-entry";
import { readRequest } from "@/lib/formats/requests/read-request";

// A bush's number alone, followed by a figure, is that bush with a bore.
const codes = stockParts()
  .map(({ code }) => code)
  .filter((code, index) => index % 11 === 0 && /\D/.test(code));
const inMail = (text) => readRequest(`Bonjour,\nIl me faut ${text}.\nMerci`).items;

it.each([
  ["typed alone", readEntry, (code) => code, undefined],
  ["typed after 12 x", readEntry, (code) => `12 x ${code}`, "12"],
  ["typed after 2", readEntry, (code) => `2 ${code}`, "2"],
  ["typed before x 2", readEntry, (code) => `${code} x 2`, "2"],
  ["typed before 12", readEntry, (code) => `${code} 12`, "12"],
  ["in a mail, after 2", inMail, (code) => `2 ${code}`, "2"],
  ["in a mail, before x 12", inMail, (code) => `${code} x 12`, "12"],
])("never takes a stock code %s for another part or quantity", (_, read, written, count) => {
  const sure = codes.flatMap((code) =>
    read(written(code))
      .filter(({ stance, reading }) => stance === "asked" && reading.status === "part")
      .map(({ quantity, reading }) => ({ code, read: reading.part.code, quantity })),
  );
  expect(sure.filter((one) => one.read !== one.code || one.quantity !== count)).toEqual([]);
  expect(sure.length).toBeGreaterThan(0.85 * codes.length);
});
