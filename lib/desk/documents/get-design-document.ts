import type { Actor } from "@/lib/platform/auth/actor";
import { findLogo, getCompany } from "@/lib/desk/company/company";
import { getDesign } from "@/lib/desk/designs/get-design";
import type { DesignDocument } from "./design-document";

/** A design under today's letterhead, in its customer's language. */
export async function getDesignDocument(
  actor: Actor,
  id: string,
  revision?: string,
): Promise<DesignDocument> {
  const [design, company, logo] = await Promise.all([
    getDesign(actor, id, revision),
    getCompany(),
    findLogo(),
  ]);
  return {
    locale: design.account.locale,
    currency: company.currency,
    timeZone: company.timeZone,
    sample: company.sample,
    seller: { ...company, logo },
    design,
    customerName: design.account.name,
  };
}
