// The worked example, from duty to PDF, through the portal's own forms.
import { extractText } from "unpdf";
import { expect } from "vitest";
import { idIn } from "./installation";
import type { Page, Visitor } from "./visitor";

const duty = {
  family: "timing",
  motorKw: "11",
  absorbedKw: "7.7",
  driverRpm: "1450",
  drivenRpm: "4100",
  centreMm: "350",
  driverShaftMm: "42",
  drivenShaftMm: "32",
  hoursPerDay: "8",
  idler: "on",
  primeMover: "cage-direct",
  machine: "fan-centrifugal",
};

export const partCodes = ["21 H 200 F", "60 H 200", "480 H 200"];

/** Made-up prices, which come to 175.00. */
export const priceList = "code,price\n21 H 200 F,40.00\n60 H 200,110.00\n480 H 200,25.00\n";

/** Uploads a price list, and returns its preview once it is ready. */
export async function previewPrices(visitor: Visitor, csv: string): Promise<Page> {
  const file = new File([csv], "prices.csv");
  const { path } = await visitor.submit(await visitor.get("/prices/import"), 'name="file"', {
    file,
  });
  await expect.poll(async () => (await visitor.get(path)).text).toContain(applyButton);
  return visitor.get(path);
}

export const applyButton = "Apply the import";

export async function importPrices(visitor: Visitor, csv: string): Promise<void> {
  const { path } = await visitor.submit(await previewPrices(visitor, csv), applyButton);
  await expect.poll(async () => (await visitor.get(path)).text).toContain("Applied");
}

/** Sizes the drive, and saves it in a new draft quote, whose page it returns. */
export async function draftQuote(visitor: Visitor, account: string): Promise<Page> {
  const answer = await visitor.submit(await visitor.get("/size"), 'name="motorKw"', duty);
  // Under one name, the second would be offered the first.
  const fields = { account, intent: "quote", name: crypto.randomUUID() };
  const draft = await visitor.submit(answer, 'name="source"', fields);
  expect(draft.path).toBe(`/quotes/${idIn(draft.path)}`);
  return draft;
}

export function sendQuote(visitor: Visitor, draft: Page): Promise<Page> {
  return visitor.submit(draft, 'name="seen"', { intent: "send" });
}

export async function pdfText(visitor: Visitor, quotePath: string): Promise<string> {
  const { type, bytes } = await visitor.get(`${quotePath}/pdf`);
  expect(type).toBe("application/pdf");
  const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
  return text.replace(/\s+/g, " ");
}

export async function runMainJob(visitor: Visitor, account: string) {
  const { path } = await sendQuote(visitor, await draftQuote(visitor, account));
  const text = await pdfText(visitor, path);
  expect(text).toMatch(/DEV-\d{4}-\d{5}/);
  expect(text).toContain(account);
  return { path, text };
}
