import type { Manager } from "@/lib/platform/auth/actor";
import { saveLogo } from "@/lib/desk/company/logo";
import { createCompany } from "@/lib/desk/company/set-up";
import { db } from "@/lib/platform/database/client";

const logo = `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200" viewBox="4.4 7.9 24.3 16.2">
  <path d="M7.96 12.15 19.18 9.23a7 7 0 1 1 0 13.54L7.96 19.85a3.98 3.98 0 0 1 0-7.7Z"
    fill="none" stroke="#17202b" stroke-width="1.2"/>
  <circle cx="9" cy="16" r="2.6" fill="#d9822b"/><circle cx="21" cy="16" r="5.6" fill="#0b6470"/>
  <circle cx="9" cy="16" r="0.9" fill="#fff"/><circle cx="21" cy="16" r="1.6" fill="#fff"/></svg>`;

const terms = {
  en: { paymentTerms: "30 days from invoice, by bank transfer.", deliveryTerms: "Ex works." },
  fr: {
    paymentTerms: "30 jours date de facture, par virement.",
    deliveryTerms: "Départ entrepôt.",
  },
};

export async function loadSampleCompany(manager: Manager): Promise<void> {
  await createCompany(db, {
    name: "Sample Transmissions",
    legalForm: "SAS",
    capital: "50 000 €",
    office: "1 rue de l’Exemple\n69000 Lyon\nFrance",
    siren: "000 000 000",
    rcsTown: "Lyon",
    vatNumber: "FR00 000000000",
    // From the range that the French regulator keeps for fiction.
    phone: "04 65 71 00 00",
    email: "quotes@example.com",
    energyPricePerKwh: "0.2",
    sample: true,
  });
  for (const locale of ["en", "fr"] as const) {
    await db.companyTerms.updateMany({ where: { locale }, data: terms[locale] });
  }
  await saveLogo(manager, Buffer.from(logo));
}
