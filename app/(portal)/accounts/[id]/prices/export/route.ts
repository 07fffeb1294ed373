import { getAccount } from "@/lib/desk/accounts/get-account";
import { tableDownload, tableFormats } from "@/lib/formats/files/write-table";
import { exportNetPrices } from "@/lib/desk/catalogue/price-files/export-prices";
import { download } from "@/lib/entry/web/download";
import { oneOf } from "@/lib/formats/url";

export const GET = download("manager", async ({ actor, t, locale, params: { id }, query }) => {
  const { name } = await getAccount(actor, id);
  const format = oneOf(tableFormats, query.format) ?? "xlsx";
  return tableDownload(
    await exportNetPrices(actor, id, t),
    format,
    locale,
    `${t("accounts.netPrices")} ${name}`,
  );
});
