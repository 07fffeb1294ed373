import { extractText } from "unpdf";
import { besideBare, median, quantile, rounded, timed, type Probe, type Verdict } from "./measure";
import { probe, type Site } from "./site";

/** A draft's PDF is laid out at each request, where a sent quote's is only read back. */
async function twoPagePdf(site: Site): Promise<Probe> {
  const sales = await site.signIn("sales1");
  const [{ id }] = await site.sql(`SELECT id FROM "Quote" WHERE title = 'Two pages'`);
  const pdf = probe(sales, `/quotes/${id}/pdf`, /^%PDF/, "%%EOF");
  const { bytes } = await timed(pdf);
  const { totalPages, text } = await extractText(new Uint8Array(bytes), { mergePages: true });
  if (totalPages !== 2 || !text.includes("TENSION-GAUGE")) {
    throw new Error(`Wanted the quote on two pages, and got ${totalPages}:\n${text}`);
  }
  return pdf;
}

export async function measurePdf(site: Site, pages: Probe[], bare: Probe): Promise<Verdict[]> {
  const pdf = await twoPagePdf(site);
  const { times: alone, toBare } = await besideBare(bare, Array(30).fill(pdf), 10);

  const idle: number[] = [];
  const busy: number[] = [];
  const next = async (times: number[]) =>
    times.push((await timed(pages[times.length % pages.length])).ms);
  for (let round = 0; round < 4; round++) {
    let done = false;
    const ten = Promise.all(Array.from({ length: 10 }, () => timed(pdf)));
    ten.catch(() => {}).finally(() => (done = true));
    while (!done) await next(busy);
    await ten;
    while (idle.length < busy.length) await next(idle);
  }
  const [idleMs, busyMs] = [idle, busy].map((times) => quantile(times, 0.95));
  return [
    {
      target: "a two-page PDF within 60× of the bare page, warm",
      found: `${rounded(toBare)}×; median ${rounded(median(alone))} ms; slowest of 20, ${rounded(Math.max(...alone))} ms`,
      met: toBare <= 60,
    },
    {
      target: "ten PDFs at once no more than double other pages' p95",
      found: `${rounded(busyMs / idleMs, 2)}×; ${rounded(idleMs)} ms to ${rounded(busyMs)} ms over ${busy.length} pages`,
      met: busyMs <= 2 * idleMs,
    },
  ];
}
