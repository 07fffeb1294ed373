import { isEuMember } from "@/lib/formats/input/country";
import type { Company } from "./company";
import { homeCountry, type Seller } from "./home-country";

export type CompanyGap = "office" | "siren" | "vatNumber" | "paymentTerms";

/** What a proper quote shows and the company has not given. `paymentTerms` are the quote's. */
export function companyGaps(
  company: Seller & Pick<Company, "siren">,
  paymentTerms: string,
): CompanyGap[] {
  const country = homeCountry(company) ?? "";
  const lacks: Record<CompanyGap, boolean> = {
    office: !company.office,
    siren: country === "FR" && !company.siren,
    vatNumber: isEuMember(country) && !company.vatNumber,
    paymentTerms: !paymentTerms,
  };
  return (Object.keys(lacks) as CompanyGap[]).filter((gap) => lacks[gap]);
}
