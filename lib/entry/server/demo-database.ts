import fs from "node:fs";
import path from "node:path";
import { findCompany } from "@/lib/desk/company/company";
import { migrate } from "@/lib/platform/database/migrate";
import { loadSampleData } from "@/lib/entry/demo/load";
import { withConnection } from "@/lib/platform/database/server/connect";

/** Loading the sample takes many transactions, so a load that was cut short starts over. */
export async function prepareDemoDatabase(
  url: string,
  folder: string,
  show: (load: () => Promise<void>) => Promise<void>,
): Promise<void> {
  const marker = path.join(folder, "loading");
  if (fs.existsSync(marker)) {
    await withConnection(url, (client) =>
      client.query("DROP SCHEMA public CASCADE; CREATE SCHEMA public"),
    );
    await migrate(url);
  }
  if (await findCompany()) return;
  fs.writeFileSync(marker, "");
  await show(loadSampleData);
  fs.rmSync(marker);
}
