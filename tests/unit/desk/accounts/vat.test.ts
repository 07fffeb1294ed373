import { expect, test } from "vitest";
import { usualVatTreatment, vatDoubt } from "@/lib/desk/accounts/vat";
import { companyGaps } from "@/lib/desk/company/gaps";

const blank = { vatNumber: "", office: "", siren: "", timeZone: "Europe/Paris" };
const belgian = { ...blank, vatNumber: "BE 0000.000.097" };
const swiss = { ...blank, office: "Rue 1\n1200 Genève\nSuisse" };

test.each([
  ["FR00000000000", "France", "domestic", undefined],
  ["", "", "domestic", undefined],
  ["", "Monaco", "domestic", undefined],
  ["", "Nowhere", "domestic", undefined],
  ["be 0000000097", "Belgique", "intraEu", "foreignNumber"],
  ["EL000000000", "", "intraEu", "foreignNumber"],
  ["ATU00000000", "Österreich", "intraEu", "foreignNumber"],
  ["BE0000000097", "FR", "domestic", "foreignNumber"],
  ["", "Polska", "domestic", "foreignCountry"],
  ["CHE-000.000.000", "SUISSE", "export", "outsideEu"],
  ["GB000000000", "UK", "export", "outsideEu"],
])(
  "from France, %j in %j is usually %s; if domestic, the doubt is %s",
  (vatNumber, country, usual, doubt) => {
    expect(usualVatTreatment({ vatNumber, country }, blank)).toBe(usual);
    expect(vatDoubt({ vatNumber, country, vatTreatment: "domestic" }, blank)).toBe(doubt);
  },
);

test.each([
  ["intraEu", "", "Belgique", "noNumber"],
  ["intraEu", "FR00000000000", "Belgique", "notForeignNumber"],
  ["intraEu", "BE0000000097", "Belgique", undefined],
  ["export", "", "Deutschland", "notExport"],
  ["export", "", "Maroc", undefined],
])("from France, %s with %j in %s raises %s", (vatTreatment, vatNumber, country, doubt) => {
  expect(vatDoubt({ vatTreatment, vatNumber, country }, blank)).toBe(doubt);
});

test("foreign is judged from the company's own country, and not at all if that is unknown", () => {
  const buyer = { vatNumber: "BE0000000097", country: "Belgium" };
  const sellers = [belgian, swiss, { ...blank, timeZone: "UTC" }];
  expect(sellers.map((seller) => usualVatTreatment(buyer, seller))).toEqual([
    "domestic",
    "export",
    "domestic",
  ]);
});

test("a company lacks only what its country's quotes show", () => {
  expect(companyGaps(blank, "")).toEqual(["office", "siren", "vatNumber", "paymentTerms"]);
  expect(companyGaps(belgian, "30 days")).toEqual(["office"]);
  expect(companyGaps(swiss, "30 days")).toEqual([]);
});
