import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readTable, type ReadOptions } from "@/lib/formats/files/read-table";
import { priceListSpec } from "@/lib/desk/catalogue/price-files/price-columns";
import { readPriceList } from "@/lib/desk/catalogue/price-files/read-price-list";

const open = (file: string | Buffer, options?: ReadOptions) =>
  readTable(Buffer.from(file), priceListSpec, options);
const read = async (file: string | Buffer, options?: ReadOptions) =>
  readPriceList(await open(file, options));
const prices = async (file: string, options?: ReadOptions) =>
  (await read(file, options)).rows.map(({ price }) => price);

test("a list saved by a French Excel", async () => {
  const { rows, problems } = await read(
    readFileSync("tests/fixtures/files/prices-french-excel.csv"),
  );
  expect(problems).toEqual([]);
  expect(rows.map(({ row, key, minQuantity, price }) => [row, key, minQuantity, price])).toEqual([
    [4, "480 H 200", 1, "37.45"],
    [5, "480 H 200", 10, "33.70"],
    [6, "21 H 200 F", 1, "58.10"],
    [7, "60 H 200", 1, "1204.00"],
    [9, "SPA 2800", 1, "13.75"],
  ]);
  expect(rows[4].description).toBe("Courroie étroite; 13 x 10");
});

test("a supplier's list, as sent", async () => {
  const { rows, problems } = await read(readFileSync("tests/fixtures/files/supplier-list.csv"));
  expect(problems).toEqual([]);
  expect(rows).toHaveLength(575);
  expect(rows[0]).toEqual({
    row: 4,
    code: "OPT100007",
    key: "OPT100007",
    price: "7.50",
    minQuantity: 1,
    description: "COURROIE SPZ 1250 Lw OPTIBELT SK",
    brand: "Optibelt",
    family: "CT1",
    cost: "3.37",
    erpItem: "",
    leadTimeDays: 0,
    stock: null,
  });
});

test("a second brand of one code is another article", async () => {
  const { rows, problems } = await read(
    "code;marque;prix;stock\nspa2800;Gates;5;12\nSPA 2800;Optibelt;6;-3\nSPA-2800;GATES;7;",
  );
  expect(rows).toMatchObject([
    { code: "spa2800", key: "SPA 2800", brand: "Gates", stock: 12 },
    { code: "SPA 2800", key: "SPA 2800", brand: "Optibelt", stock: 0 },
  ]);
  expect(problems).toMatchObject([{ row: 4, problem: { key: "prices.row.duplicate" } }]);
});

test("an unknown code is an ordinary article, kept as typed", async () => {
  expect((await read("code;price\n6205-2rs;4,2")).rows).toMatchObject([
    { code: "6205-2rs", price: "4.20" },
  ]);
});

test("a sale price is told from a cost and from a price with tax", async () => {
  const { columns } = await open("Prix TTC;Prix d’achat HT;Réf.;P.U. HT (€);Code ERP;Délai\n");
  expect(columns).toEqual({ cost: 1, code: 2, price: 3, erpItem: 4, leadTimeDays: 5 });
});

test.each([
  [";1", "prices.row.noCode"],
  ["X;", "prices.row.noPrice"],
  ["X;0,00", "prices.row.zero"],
  ["X;-4", "prices.row.outOfRange"],
  ["X;1e30", "prices.row.outOfRange"],
  ["X;bientôt", "files.number.invalid"],
  ["X;#N/A", "files.cell.error"],
  ["X;1,450", "files.number.ambiguous"],
  ["X;1;2,5", "files.cell.count"],
  ["X;1;1;bientôt", "prices.row.leadTime"],
  ["X;1;1;2;extra", "files.tooManyValues"],
  ["Sous-total;120;;en stock", "prices.row.total"],
  ["3,40123E+12;1", "prices.row.mangledCode"],
  ["spa-2800;6", "prices.row.duplicate"],
])("the row %s is reported and sinks no other", async (row, key) => {
  const { rows, problems } = await read(`code;prix;qté mini;délai\nSPA 2800;5\n${row}`);
  expect(problems).toMatchObject([{ row: 3, problem: { key } }]);
  expect(rows).toMatchObject([{ code: "SPA 2800", price: "5.00" }]);
});

test("an exact repeat counts once", async () => {
  expect(await read("code;prix\nB60;5\nb 60;5,00")).toMatchObject({
    rows: [{ row: 2 }],
    problems: [],
  });
});

test("1,450 takes its meaning from the other values, or from the user", async () => {
  expect(await prices("code;prix\nX;1,450\nY;2,5")).toEqual(["1.45", "2.50"]);
  expect(await prices("code;prix\nX;1,450\nY;2.5")).toEqual(["1450.00", "2.50"]);
  expect(await prices("code;prix;coût\nX;1.450;900,5")).toEqual(["1450.00"]);
  expect(await prices("code;prix\nX;1,450", { decimalMark: "," })).toEqual(["1.45"]);
  expect(await prices("code,price\nX,1.005")).toEqual(["1.005"]);
});

test("a computed price is rounded half-up to four decimals", async () => {
  expect(await prices("code,price\nX,1.00005\nY,12.3456789")).toEqual(["1.0001", "12.3457"]);
});

test("lead times are brought to days", async () => {
  const { rows } = await read(
    "code;prix;délai\nU;1;5\nV;1;2-3 semaines\nW;1;48 h\nX;1;En stock\nY;1;-",
  );
  expect(rows.map(({ leadTimeDays }) => leadTimeDays)).toEqual([5, 21, 2, 0, null]);
});
