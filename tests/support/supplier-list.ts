import fs from "node:fs";

export const supplierList = () => fs.readFileSync("tests/fixtures/files/supplier-list.csv");

const amount = (text = "") => Number(text.replace(",", "."));

/** The supplier's list by code, read without the portal's own reader. */
export const inFile = new Map(
  supplierList()
    .toString("latin1")
    .split("\r\n")
    .map((row) => row.split(";"))
    .map(([code, text, brand, , price, , cost]) => [
      code,
      { text, brand, price: amount(price), cost: amount(cost) },
    ]),
);
