import { homeCountry, type Seller } from "@/lib/desk/company/home-country";
import type { VatTreatment } from "@/lib/platform/database/generated/enums";
import { isEuMember, readCountry, vatNumberCountry } from "@/lib/formats/input/country";

/** `country` is the billing address's, as typed. */
interface Buyer {
  vatNumber: string;
  country: string;
}

export type VatDoubt =
  "foreignNumber" | "foreignCountry" | "outsideEu" | "noNumber" | "notForeignNumber" | "notExport";

interface Standing {
  /** The VAT number was given by another member state. */
  foreignNumber: boolean;
  /** Unknown when the country is not given or not recognised. */
  place?: "home" | "eu" | "abroad";
}

// Monaco is French territory for VAT.
const forVat = (country?: string): string | undefined => (country === "MC" ? "FR" : country);

function standing(buyer: Buyer, seller: Seller): Standing | undefined {
  const home = forVat(homeCountry(seller));
  if (!home) return undefined;
  const issuer = vatNumberCountry(buyer.vatNumber);
  const country = forVat(readCountry(buyer.country));
  const foreignNumber = isEuMember(home) && issuer !== undefined && issuer !== home;
  if (!country) return { foreignNumber };
  if (country === home) return { foreignNumber, place: "home" };
  return { foreignNumber, place: isEuMember(home) && isEuMember(country) ? "eu" : "abroad" };
}

/** For a new account whose file does not say. In doubt, VAT is charged. */
export function usualVatTreatment(buyer: Buyer, seller: Seller): VatTreatment {
  const { foreignNumber, place } = standing(buyer, seller) ?? {};
  if (place === "abroad") return "export";
  return foreignNumber && place !== "home" ? "intraEu" : "domestic";
}

/** Why a VAT treatment looks wrong. It may still be right: where the goods go decides. */
export function vatDoubt(
  buyer: Buyer & { vatTreatment: VatTreatment },
  seller: Seller,
): VatDoubt | undefined {
  if (buyer.vatTreatment === "intraEu" && !buyer.vatNumber) return "noNumber";
  const known = standing(buyer, seller);
  if (!known) return undefined;
  const { foreignNumber, place } = known;
  switch (buyer.vatTreatment) {
    case "intraEu":
      return foreignNumber ? undefined : "notForeignNumber";
    case "export":
      return place === "home" || place === "eu" ? "notExport" : undefined;
    case "domestic":
      if (foreignNumber) return "foreignNumber";
      if (place === "eu") return "foreignCountry";
      return place === "abroad" ? "outsideEu" : undefined;
  }
}
