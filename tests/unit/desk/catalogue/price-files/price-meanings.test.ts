import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { readTable } from "@/lib/formats/files/read-table";
import { netPriceSpec, priceListSpec } from "@/lib/desk/catalogue/price-files/price-columns";
import { readPriceList } from "@/lib/desk/catalogue/price-files/read-price-list";

const last = (key) => key.split(".").at(-1);

/** The doubts about a file, or else each row's values and each fault, in the file's order. */
async function outcome(file, options = {}, fields = ["price"], spec = priceListSpec) {
  const named = /^[\w-]+\.\w+$/.test(file);
  const bytes = named
    ? readFileSync(`tests/fixtures/files/price-meanings/${file}`)
    : Buffer.from(file);
  const table = await readTable(bytes, spec, options);
  if (table.unresolved.length > 0) {
    const doubts = table.doubts.map(({ key, values }) => `${values.field}? ${last(key)}`);
    return doubts.join(", ") || `${table.unresolved}?`;
  }
  const { rows, problems } = await readPriceList(table);
  return [
    ...rows.map((row) => [row.row, fields.map((field) => String(row[field])).join(" ")]),
    ...problems.map(({ row, problem }) => [row, `!${last(problem.key)}`]),
  ]
    .sort(([a], [b]) => a - b)
    .map(([, text]) => text)
    .join(", ");
}

test.each([
  ["per100-title.csv", "price", "0.125, 0.48"],
  ["per100-column.csv", "price", "0.125, 13.75"],
  ["with-vat-title.csv", "price", "price? vat"],
  ["cost-title.csv", "price", "price?"],
  ["lead-time-weeks.csv", "leadTimeDays", "14"],
  ["shop-stock.csv", "price", "cost? vat, minQuantity? quantity"],
  ["currency-cells.csv", "price", "13.75, !currency, !currency"],
  ["two-row-cost-first.xlsx", "price cost", "13.75 6.50, 37.45 21.10"],
  ["stacked.xlsx", "key price", "SPA 2800 13.75, 60 H 200 120.00"],
  ["inline-string-with-value.xlsx", "code price", "SPA2800 13.00, 4711 1.00"],
  ["formatted-codes.xlsx", "code", "0017, 0018, 90.750, 012-034, !dateCode, 00019, 3660000123456"],
  ["headings.xlsx", "price", "13.75, 120.00"],
  ["poa.csv", "price", "13.75, null, null, null, null"],
  [
    "fabdis.xlsx",
    "code description minQuantity price",
    "SPA2800 Courroie étroite SPA 2800 1 13.75, !fabDis",
  ],
  ["break-ranges.csv", "minQuantity price", "1 13.75, 20 12.40, 400 11.00"],
  [
    "merged-code-breaks.xlsx",
    "key minQuantity price",
    "SPA 2800 1 13.75, SPA 2800 10 12.40, 480 H 200 1 37.45",
  ],
  ["sheet-state-show.xlsx", "price", "13.75, 1.00"],
  ["mhtml.xls", "code price", "SPA2800 13.75"],
])("%s", async (file, fields, expected) => {
  expect(await outcome(file, {}, fields.split(" "))).toBe(expected);
});

test("headings and a footnote are named in a note", async () => {
  const { notes } = await readTable(
    readFileSync("tests/fixtures/files/price-meanings/headings.xlsx"),
    priceListSpec,
  );
  const rows = "2 (COURROIES ÉTROITES), 4 (POULIES), 6 (Prix départ usine, hors taxes)";
  expect(notes).toEqual([{ key: "lists.headings", values: { count: 3, rows } }]);
});

describe("a price of 120 in a company that counts in euros", () => {
  const euros = { currency: "EUR" };

  test.each([
    ["Prix (€ HT)", "120.00"],
    ["Prix unitaire (hors TVA, départ usine)", "120.00"],
    ["Price (each, ex. VAT)", "120.00"],
    ["Tarif 2027 (1)", "120.00"],
    ["Prix HT les 100", "1.20"],
    ["Prix €/100 pcs", "1.20"],
    ["Prix (le mille)", "0.12"],
    ["Price per 1,000", "0.12"],
    ["Preis je 10 Stück", "12.00"],
    ["Price (per dozen)", "10.00"],
    ["Price ($)", "!currency"],
    ["Prix CHF", "!currency"],
    ["Price inc VAT", "price? vat"],
    ["Prix (TVA 20 % incluse)", "price? vat"],
    ["Price (our cost)", "price? buying"],
    ["Prix (au mètre)", "price? note"],
    ["Prix/L", "price? note"],
    ["Prix (par 10)", "price? note"],
    ["Prix (k€)", "price? note"],
    ["Price (pence)", "price? note"],
    ["Prix (%)", "price? note"],
    ["Prix (za 100 szt.)", "price? note"],
  ])("under the title %s", async (title, expected) => {
    expect(await outcome(`Code;${title}\nA1;120`, euros)).toBe(expected);
  });

  test.each([
    ["Tarif au 1er janvier 2027, valable pour 2027", "120.00"],
    ["Prix en vigueur au 10/01/2027 - franco dès 150 € HT", "120.00"],
    ["Prices in EUR, VAT not included", "120.00"],
    ["Prix en euros HT, TVA 20 % en sus", "120.00"],
    ["Tarif 2026/27, minimum de commande 100 USD", "120.00"],
    ["Prix HT pour 100 pièces", "1.20"],
    ["Visserie : prix au cent", "price? line"],
    ["Prix au kilo", "price? line"],
    ["Les prix s'entendent par boîte de 50", "price? line"],
    ["Montants en milliers d'euros", "price? line"],
    ["Prices in pence", "price? line"],
    ["Remise de 40 % à déduire", "price? line"],
    ["Tous nos prix sont TTC", "price? vat"],
    ["Tarif d'achat 2027", "price? buying"],
    ["Price list 2027 USD", "price? currency"],
    ["Devise;CHF", "price? currency"],
  ])("below or above the line %s", async (line, expected) => {
    expect(await outcome(`${line}\nCode;Prix\nA1;120`, euros)).toBe(expected);
    expect(await outcome(`Code;Prix\nA1;120\n${line.replace(";", " ")}`, euros)).toBe(expected);
  });

  test.each([
    ["120,00 € HT", "120.00"],
    ["EUR 120.-", "120.00"],
    ["120€00", "120.00"],
    ["120 / 100", "1.20"],
    ["120 € le cent", "1.20"],
    ["120/pc", "120.00"],
    ["120 USD", "!currency"],
    ["120 TTC", "!withVat"],
    ["120 €/m", "!invalid"],
    ["à partir de 120", "!invalid"],
    ["120 / 135", "!invalid"],
    ["−120 €", "!outOfRange"],
    ["-€120", "!outOfRange"],
    ["(€120)", "!outOfRange"],
  ])("written %s", async (cell, expected) => {
    expect(await outcome(`Code;Prix\nA1;${cell}`, euros)).toBe(expected);
  });

  test.each([
    ["Unité", "PCE", "120.00"],
    ["Unité", "CENT", "1.20"],
    ["UoM", "m", "!basis"],
    ["UV", "10", "!basis"],
    ["Base", "le mètre", "unit? basis"],
    ["Disponible", "oui", "120.00"],
    ["Devise", "GBP", "!currency"],
    ["Divisor", "100", "per? basis"],
    ["Valuta", "USD", "currency? basis"],
    ["Type", "TTC", "unit? basis"],
    ["TVA incluse", "oui", "price? vat"],
    ["Commentaire", "attention, prix au cent", "!remark"],
    ["Désignation", "Vis M8 (les 100)", "!remark"],
    ["Désignation", "Boîte de 100 vis", "120.00"],
    ["Longueur", "1250", "120.00"],
  ])("beside %s: %s", async (title, cell, expected) => {
    expect(await outcome(`Code;Prix;${title}\nA1;120;${cell}`, euros)).toBe(expected);
  });

  test.each([
    ['#,##0.00\\ "€"', "120.00"],
    ["[$$-409]#,##0.00", "!currency"],
    ['0.00" / 100"', "1.20"],
    ['0.00" €/m"', "!invalid"],
  ])("in the cell format %s", async (format, expected) => {
    const file = await writeExcelFile([
      ["Code", "Prix"],
      ["A1", { value: 120, format }],
    ]).toBuffer();
    expect(await outcome(file, euros)).toBe(expected);
  });

  test("on a sheet whose name or cover says more", async () => {
    const data = [
      ["Code", "Prix"],
      ["A1", 120],
    ];
    const book = (...sheets) => writeExcelFile(sheets).toBuffer();
    expect(await outcome(await book({ sheet: "Tarif TTC", data }))).toBe("price? vat");
    expect(await outcome("fabdis.xlsx", { currency: "CHF" })).toBe("price? currency");
  });
});

test.each([
  ["with-vat-title.csv", { vatPct: "20" }, "price", "13.75"],
  ["with-vat-title.csv", { columns: { price: "C" } }, "price", "16.50"],
  ["shop-stock.csv", { columns: { stock: "F", cost: "" } }, "minQuantity stock", "1 42, 1 7, 1 0"],
  [
    "shop-stock.csv",
    { columns: { minQuantity: "" }, vatPct: "20" },
    "price cost",
    "13.75 6.50, 37.45 20.8333, 500.00 250.00",
  ],
  ["Code;Prix (la grosse)\nA1;72", { per: 144 }, "price", "0.50"],
  ["Code;Prix;Divisor\nA1;120;100", { columns: { per: "C" } }, "price", "1.20"],
  ["Code;Prix;Remise %\nA1;7,50;55", {}, "cost", "cost? costDiscount"],
  ["Code;Prix;Remise %\nA1;7,50;55", { columns: { cost: "C" } }, "price cost", "7.50 3.375"],
  ["Code;Prix;Remise %\nA1;7,50;55", { columns: { cost: "" } }, "price cost", "7.50 null"],
  ["Code;Prix (les 100);Coût\nA1;12;6", {}, "cost", "cost? costPer"],
  ["Prix au cent\nCode;Prix;Coût\nA1;12;6", {}, "price cost", "0.12 0.06"],
  ["Code;Prix\nA1;$1\nA2;€2\nA3;3 USD\nA4;$4", {}, "price", "1.00, !currency, 3.00, 4.00"],
  ["Code;Prix\nA1;1\nA2;2\nA3;$3", {}, "price", "1.00, 2.00, !currency"],
  ["Code;Prix;Délai (mois)\nA1;1;2\nA2;1;3 j", {}, "leadTimeDays", "60, 3"],
  ["Code;Prix;Délai (jours ouvrés)\nA1;1;10", {}, "leadTimeDays", "14"],
  ["Délais en semaines\nCode;Prix;Délai\nA1;1;3", {}, "leadTimeDays", "21"],
  ["Code;Prix;Délai (quinzaines)\nA1;1;2", {}, "leadTimeDays", "leadTimeDays? note"],
  ["Code;Prix;Qté mini (cartons)\nA1;1;2", {}, "price", "minQuantity? note"],
  ["Code;Qté;Prix\nA1;1;5\nA1;≥ 10;4\nA1;100 et plus;3", {}, "minQuantity", "1, 10, 100"],
  [";Achat;Vente\nCode;Prix;Prix\nA1;6;13", {}, "price cost", "13.00 6.00"],
  ["Code;Prix;Prix\n;TTC;HT\nA1;6;5", {}, "price", "5.00"],
  ["Code;Prix\n;100 pcs\nA1;5", {}, "price", "price? note"],
  ["Code;Prix;Délai;En\nA1;5;2;semaines", {}, "price", "leadTimeDays? line"],
  ["Code;Prix;\nA1;6;13", {}, "price", "price? untitled"],
  ["Code;Prix;\n;Achat;Vente\n;€;€\nA1;6;13", {}, "price cost", "13.00 6.00"],
  ["Code;Prix （les 100）\nA1;12", {}, "price", "0.12"],
  ["Code;Prix\n;les 100\nA1;12", {}, "price", "0.12"],
  ["Code;Prix\n;le rouleau\nA1;12", {}, "price", "price? note"],
  [
    "Code;Prix\nA1;12\nVISSERIE (prix au cent)\nA2;12\nCHAINES, prix au mètre\nA3;12\nPOULIES\nA4;12",
    {},
    "price",
    "12.00, 0.12, !line, 12.00",
  ],
  [
    "Code;Prix\nA1;12\nPoids;Prix (les 100);Réf.;Marque\n9;12;A2;Z\nCode;Prix\nA3;12",
    {},
    "code price brand",
    "A1 12.00 , A2 0.12 Z, A3 12.00 ",
  ],
  [
    "Code;Prix\nA1;12\nCode;Prix TTC\nA2;12\nCode;Poids\nA3;9",
    {},
    "price",
    "12.00, !vat, !noPrice",
  ],
  ["Code;Prix\n12-oct;1\nSPA2800\nGRAISSE-400", {}, "price", "!dateCode, !noPrice, !noPrice"],
])("%j with %j", async (file, options, fields, expected) => {
  expect(await outcome(file, options, fields.split(" "))).toBe(expected);
});

test("a net price is never a list price beside its discount, nor a cost", async () => {
  const net = (file, options) => outcome(file, options, ["price"], netPriceSpec);
  const file = "Code;Tarif;Remise\nA1;20;12,5 %\nA2;20;";
  expect(await net(file)).toBe("discountPct? netDiscount");
  expect(await net(file, { columns: { discountPct: "C" } })).toBe("17.50, 20.00");
  expect(await net("Code;Tarif;Remise;Prix net (les 100)\nA1;20;10;18")).toBe("0.18");
  expect(await net("cost-title.csv")).toBe("price? buying");
});
