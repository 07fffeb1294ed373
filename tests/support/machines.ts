import fs from "node:fs";
import { uploadEnquiry } from "@/lib/desk/enquiries/upload-enquiry";
import { loadMachines } from "@/lib/desk/machines/find-machine";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { db } from "@/lib/platform/database/client";

export const words = {
  locale: "en",
  t: translator("en"),
  f: formatter("en", { currency: "EUR", timeZone: "UTC" }),
};

/** Two drives on each of three sites, whose tags repeat. */
export const sites = fs.readFileSync("tests/fixtures/files/sites.csv", "utf8");

export const importSurvey = (staff, accountId, content = sites) =>
  uploadEnquiry(staff, { accountId, fileName: "sites.csv", bytes: Buffer.from(content) }, words);

export const machinesOf = (accountId) => loadMachines(db, { accountId });

export const listed = async (accountId) =>
  (await machinesOf(accountId)).map(
    ({ site, tag, belts }) => `${site.name} ${tag}: ${belts.join(", ")}`,
  );
