import { execFile } from "node:child_process";
import { setImmediate } from "node:timers/promises";
import { promisify } from "node:util";
import { build } from "esbuild";
import sharp from "sharp";
import { expect, test } from "vitest";
import type { Paper } from "@/lib/formats/paper/paper";
import { quotePaper } from "@/lib/desk/documents/quote-paper";
import { renderPdf, renderQuotePdf } from "@/lib/desk/documents/render-pdf";
import { quoteDocument, readPdf } from "@/tests/support/papers";

test("ten PDFs asked for at once each come back as their own", async () => {
  const numbers = Array.from({ length: 10 }, (_, index) => `DEV-2026-0010${index}`);
  const files = await Promise.all(
    numbers.map((number) => renderQuotePdf(quoteDocument({ number }))),
  );
  const texts = await Promise.all(files.map(readPdf));
  expect(texts.map(({ text }) => [...new Set(text.match(/DEV-2026-\d+/g))].join())).toEqual(
    numbers,
  );
});

test("a quote being sent does not wait behind a queue of downloads", async () => {
  const finished: string[] = [];
  const download = () =>
    renderPdf(quotePaper(quoteDocument())).then(() => finished.push("download"));
  const downloads = [download(), download(), download()];
  await setImmediate();
  await Promise.all([
    ...downloads,
    renderQuotePdf(quoteDocument()).then(() => finished.push("sent")),
  ]);
  expect(finished).toEqual(["download", "sent", "download", "download"]);
});

test("a paper that cannot be laid out fails alone", async () => {
  const [broken, next] = await Promise.allSettled([
    renderPdf({} as Paper),
    renderPdf(quotePaper(quoteDocument())),
  ]);
  expect([broken.status, next.status]).toEqual(["rejected", "fulfilled"]);
});

test("the company's logo is embedded", async () => {
  const create = { width: 301, height: 97, channels: 4, background: "#0b647080" } as const;
  const png = await sharp({ create }).png({ palette: true }).toBuffer();
  const seller = {
    ...quoteDocument().seller,
    logo: `data:image/png;base64,${png.toString("base64")}`,
  };
  const pdf = await renderQuotePdf(quoteDocument({ seller }));
  expect(Buffer.from(pdf).toString("latin1")).toMatch(/\/Subtype \/Image[^>]*\/Width 301/);
});

test("the thread does not keep a finished process alive", async () => {
  const contents = `import { renderQuotePdf } from "@/lib/desk/documents/render-pdf";
    const pdf = await renderQuotePdf(${JSON.stringify(quoteDocument())});
    console.log(Buffer.from(pdf).toString("latin1", 0, 4));`;
  const outfile = "test-results/render-and-exit.mjs";
  const stdin = { contents, resolveDir: process.cwd() };
  await build({
    stdin,
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
  const { stdout } = await promisify(execFile)(process.execPath, [outfile], { timeout: 50_000 });
  expect(stdout).toBe("%PDF\n");
});
