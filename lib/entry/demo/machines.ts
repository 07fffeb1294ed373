import { uploadEnquiry } from "@/lib/desk/enquiries/upload-enquiry";
import { getCompany } from "@/lib/desk/company/company";
import { loadMachines } from "@/lib/desk/machines/find-machine";
import { logChange } from "@/lib/desk/machines/log-change";
import { editMachine } from "@/lib/desk/machines/save-machine";
import { saveSite } from "@/lib/desk/machines/sites";
import { addDays, isoDay } from "@/lib/formats/days";
import { formatter } from "@/lib/formats/i18n/format";
import { translator } from "@/lib/formats/i18n/translator";
import { db } from "@/lib/platform/database/client";
import type { SampleCast } from "./people";

const survey = `Site,Tag,Name,Machine,Motor power,Motor speed,Hours,Driving pulley,Driven pulley,Belt,Belts
Lyon works,V-01,Paint shop exhaust,centrifugal fan,11,1470,16,140 SPA 3,200 SPA 3,SPA 2000,3
Lyon works,V-02,Dryer fan,centrifugal fan,22,1470,24,140 SPA 3,200 SPA 3,SPA 2000,3
Lyon works,P-01,Cooling pump,centrifugal pump,7.5,1450,16,125 SPZ 4,250 SPZ 4,SPZ 1600,4
Lyon works,C-01,Workshop compressor,,,,,,,B 52,2
Vienne depot,V-01,Warehouse air handler,centrifugal fan,4,1440,12,100 SPZ 3,180 SPZ 3,SPZ 1250,3
Vienne depot,T-01,Loading conveyor,light conveyor,3,1430,8,100 SPZ 2,250 SPZ 2,SPZ 1400,2
`;

/** How many days ago each machine's belts were changed, and its interval in months. */
const upkeep: Record<string, [daysAgo: number[], intervalMonths?: number]> = {
  "Paint shop exhaust": [[350], 12],
  "Dryer fan": [[260, 150, 40]],
  "Warehouse air handler": [[1090, 540]],
};

/** The sample customer's two sites, from a survey. */
export async function loadSampleMachines({ sales, customer }: SampleCast): Promise<void> {
  const { accountId } = customer;
  const words = {
    locale: "en",
    t: translator("en"),
    f: formatter("en", await getCompany()),
  } as const;
  await uploadEnquiry(
    sales,
    { accountId, fileName: "Sample survey.csv", bytes: Buffer.from(survey) },
    words,
  );
  for (const machine of await loadMachines(db, { accountId })) {
    const { id, site, tag, name } = machine;
    const [daysAgo = [], intervalMonths] = upkeep[name] ?? [];
    for (const days of daysAgo)
      await logChange(machine, customer.name, addDays(isoDay(new Date()), -days));
    if (intervalMonths)
      await editMachine(customer, id, {
        site: site.name,
        tag,
        name,
        intervalMonths,
        notes: "On the roof: bring the ladder.",
      });
  }
  const depot = await db.site.findFirstOrThrow({ where: { accountId, name: "Vienne depot" } });
  await saveSite(customer, depot.id, {
    address: { street: "3 rue de l’Exemple", postcode: "38200", city: "Vienne", country: "France" },
  });
}
