import { savingsPaper } from "@/lib/desk/savings/savings-paper";
import { readTariffChoice, tariffOf } from "@/lib/desk/savings/tariff";
import { readCheck } from "@/lib/desk/sizing/read-check";
import { loadPurpose } from "@/lib/desk/sizing-to-quote/purpose";
import { download } from "@/lib/entry/web/download";
import { pdfDownload } from "@/lib/entry/web/pdf-download";
import { NotFoundError } from "@/lib/formats/errors";

export const GET = download("signedIn", async ({ actor, query, locale }) => {
  const read = readCheck(query);
  if (!read.ok) throw new NotFoundError();
  const { account } = await loadPurpose(actor, { account: query.account });
  const tariff = await tariffOf(readTariffChoice(query));
  const asked = { existing: read.value, accountId: account?.id, tariff };
  return pdfDownload(await savingsPaper(actor, asked, locale));
});
