import { readCountry, vatNumberCountry } from "@/lib/formats/input/country";
import type { Company } from "./company";

export type Seller = Pick<Company, "vatNumber" | "office" | "timeZone">;

/** Where the company is: by its VAT number, else its address's last line, else Paris time. */
export function homeCountry({ vatNumber, office, timeZone }: Seller): string | undefined {
  return (
    vatNumberCountry(vatNumber) ??
    readCountry(office.split(/[\n,]/).at(-1) ?? "") ??
    (timeZone === "Europe/Paris" ? "FR" : undefined)
  );
}
