import { Document, Page, renderToBuffer, Text, View } from "@react-pdf/renderer";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import writeXlsx from "write-excel-file/node";
import { readRequestFile } from "@/lib/formats/requests/files/read-file";
import { readRequest } from "@/lib/formats/requests/read-request";
import { emlOf, msgOf } from "@/tests/support/mail/requests";

async function read(name, bytes) {
  const { items, senders } = readRequest((await readRequestFile({ name, bytes })).text);
  const asked = items.filter(({ stance }) => stance !== "possible");
  return {
    senders,
    items: asked.map(
      ({ quantity, reading, stance }) => `${quantity} ${reading.part?.code} ${stance}`,
    ),
  };
}

const wanted = ["4 SPB 2500 asked", "2 2517-42 asked"];
const prose = "Bonjour,\nIl me faut 4 courroies SPB 2500 et 2 moyeux 2517 alésage 42.";
const rows = [
  ["Pos.", "Désignation", "Qté"],
  ["10", "Courroie SPB 2500", "4"],
  ["20", "Moyeu 2517 alésage 42", "2"],
];
const cells = (row) => row.map((cell) => `<td><p>${cell}</p></td>`).join("\n");
const table = `<p>Bonjour,</p><table>${rows.map((row) => `<tr>${cells(row)}</tr>`).join("\n")}</table>`;

const pdfOf = (pages) =>
  renderToBuffer(
    <Document>
      {pages.map((lines, number) => (
        <Page key={number} style={{ padding: 40, fontSize: 10 }}>
          {lines.map((row, at) => (
            <View key={at} style={{ flexDirection: "row" }}>
              {row.map((cell, column) => (
                <Text key={column} style={{ width: 160 }}>
                  {cell}
                </Text>
              ))}
            </View>
          ))}
        </Page>
      ))}
    </Document>,
  );

it.each([
  ["plain text", { text: prose }],
  ["base64", { text: prose, textEncoding: "base64" }],
  [
    "HTML alone",
    {
      html: `<style>p{}</style><div>${prose.replace("\n", "<br>")}</div><blockquote>9 x SPA 1250</blockquote>`,
    },
  ],
  ["a table that Outlook's text part flattens", { text: rows.flat().join("\n\n"), html: table }],
])("reads an .eml in %s", async (_, message) => {
  expect(await read("a.eml", await emlOf(message))).toEqual({
    senders: ["fitter@example.com"],
    items: wanted,
  });
});

it("reads an Outlook .msg", async () => {
  const bytes = msgOf({
    "0037": "Courroies",
    "5D01": "fitter@example.com",
    "1000": prose.replace("\n", "\r\n"),
  });
  expect(await read("a.msg", bytes)).toEqual({ senders: ["fitter@example.com"], items: wanted });
});

it("reads a workbook, and a CSV file as a French Excel saves it", async () => {
  const workbook = await writeXlsx(rows.map((row) => row.map((value) => ({ value })))).toBuffer();
  const csv = iconv.encode(
    ["Demande de prix;;", ...rows.map((row) => row.join(";"))].join("\r\n"),
    "windows-1252",
  );
  expect((await read("a.xlsx", workbook)).items).toEqual(wanted);
  expect((await read("a.csv", csv)).items).toEqual(wanted);
});

it("reads the table of a PDF, past a description on two lines", async () => {
  const wrapped = rows.toSpliced(2, 0, ["", "pour le broyeur"]);
  expect((await read("a.pdf", await pdfOf([[["Demande de prix"], ...wrapped]]))).items).toEqual(
    wanted,
  );
});

it.each([
  ["a PDF with no text", () => pdfOf([[]]), "requests.file.scanned"],
  ["a PDF of 21 pages", () => pdfOf(Array(21).fill([["Page"]])), "requests.file.tooManyPages"],
  ["a damaged PDF", () => Buffer.from("%PDF-1.7\nnothing"), "requests.file.unreadable"],
  [
    "a picture",
    () => Buffer.from(`89504e470d0a1a0a${"0102".repeat(200)}`, "hex"),
    "requests.file.unreadable",
  ],
  ["1,200 rows", () => Buffer.from("SPB 2500;4\n".repeat(1200)), "files.tooManyRows"],
])("refuses %s", async (_, make, key) => {
  await expect(readRequestFile({ name: "a.csv", bytes: await make() })).rejects.toMatchObject({
    key,
  });
});
