import { z } from "zod";
import { getCompany } from "@/lib/desk/company/company";
import type { Query } from "@/lib/formats/url";
import type { Transaction } from "@/lib/platform/database/client";
import * as field from "@/lib/platform/forms/fields";
import type { Tariff } from "./energy";

/** Five days a week for fifty weeks. */
const USUAL_DAYS = 250;

export const tariffFields = {
  daysPerYear: field.optional(field.integer(1, 366), null),
  energyPrice: field.optional(field.decimal(0.0001, 1000, 4), null),
};

/** Null leaves a value to its default. */
export interface TariffChoice {
  daysPerYear: number | null;
  energyPrice: string | null;
}

export async function tariffOf(
  { daysPerYear, energyPrice }: TariffChoice,
  tx?: Transaction,
): Promise<Tariff> {
  const { energyPricePerKwh } = await getCompany(tx);
  return {
    daysPerYear: daysPerYear ?? USUAL_DAYS,
    pricePerKwh: energyPrice ?? energyPricePerKwh?.toFixed() ?? null,
  };
}

const inAddress = z.object({
  daysPerYear: tariffFields.daysPerYear.catch(null),
  energyPrice: tariffFields.energyPrice.catch(null),
});

/** The form writes these in the address with a decimal point, whatever its language. */
export function readTariffChoice(query: Query): TariffChoice {
  return field.parseForm(inAddress, query, "en").data!;
}

export function tariffQuery({ daysPerYear, energyPrice }: TariffChoice): Query {
  return { daysPerYear: daysPerYear?.toString(), energyPrice: energyPrice ?? undefined };
}
