import { batchFile } from "@/lib/desk/orders/batch-file";
import { getBatch } from "@/lib/desk/orders/batches";
import { download } from "@/lib/entry/web/download";

export const GET = download("manager", async ({ actor, params, query, locale }) =>
  batchFile(actor, await getBatch(actor, params.id), query.format ?? "excel-csv", locale),
);
