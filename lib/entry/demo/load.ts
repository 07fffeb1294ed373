import { findCompany } from "@/lib/desk/company/company";
import { loadSampleCompany } from "./company";
import { loadDailyBusiness } from "./daily-business";
import { loadSampleDesigns } from "./designs";
import { loadSampleMachines } from "./machines";
import { loadSampleExports } from "./orders";
import { loadSamplePeople } from "./people";
import { loadSamplePrices } from "./prices";
import { loadSampleQuotes } from "./quotes";

/** Fills an empty database with made-up records, through the same use cases as the portal. */
export async function loadSampleData(): Promise<void> {
  if (await findCompany()) return;
  const cast = await loadSamplePeople();
  await loadSamplePrices(cast.accountIds[0]!);
  await loadSampleCompany(cast.manager);
  await loadSampleQuotes(cast);
  await loadSampleExports(cast.manager);
  await loadSampleDesigns(cast);
  await loadDailyBusiness(cast);
  await loadSampleMachines(cast);
}
