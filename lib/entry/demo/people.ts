import {
  toActor,
  type Actor,
  type Customer,
  type Manager,
  type Staff,
} from "@/lib/platform/auth/actor";
import { hashPassword } from "@/lib/platform/auth/password";
import { newToken } from "@/lib/platform/auth/tokens";
import { db } from "@/lib/platform/database/client";
import { demoEmail } from "./sign-in";

const accounts = [
  { name: "Sample Fan Works", city: "Lyon", postcode: "69007", locale: "en", discountPct: 5 },
  { name: "Minoterie Exemple", city: "Chartres", postcode: "28000", locale: "fr", discountPct: 10 },
  { name: "Scierie Démo", city: "Épinal", postcode: "88000", locale: "fr", discountPct: 0 },
  { name: "Pompes Fictives", city: "Nantes", postcode: "44000", locale: "fr", discountPct: 8 },
  {
    name: "Sample Maszyny Łódź",
    city: "Łódź",
    postcode: "90-001",
    country: "Polska",
    locale: "en",
    vatTreatment: "intraEu",
    vatNumber: "PL0000000000",
  },
  {
    name: "Sample Conveyors Ltd",
    city: "Leeds",
    postcode: "LS1 0AA",
    country: "United Kingdom",
    locale: "en",
    vatTreatment: "export",
  },
] as const;

export interface SampleCast {
  manager: Manager;
  sales: Staff;
  /** Belongs to the first account. */
  customer: Customer;
  accountIds: string[];
}

async function createUser<A extends Actor>(
  role: A["role"],
  name: string,
  accountId?: string,
): Promise<A> {
  // Nobody knows this password: the demo signs in by role.
  const passwordHash = await hashPassword(newToken());
  const data = {
    role,
    name,
    accountId,
    passwordHash,
    email: demoEmail(role),
    locale: "en" as const,
  };
  return toActor(await db.user.create({ data })) as A;
}

export async function loadSamplePeople(): Promise<SampleCast> {
  const manager = await createUser<Manager>("manager", "Sample manager");
  const sales = await createUser<Staff>("sales", "Sample salesperson");
  const accountIds: string[] = [];
  for (const [index, sample] of accounts.entries()) {
    const { city, postcode, country, ...account } = { country: "France", ...sample };
    const place = { city, postcode, country };
    const french = country === "France";
    const { id } = await db.account.create({
      data: {
        ...account,
        reference: `C${1001 + index}`,
        salespersonId: index % 3 === 2 ? manager.id : sales.id,
        addresses: {
          create: [
            {
              kind: "billing",
              street: `${index + 2} ${french ? "avenue de l’Exemple" : "Example Street"}`,
              ...place,
            },
            {
              kind: "delivery",
              street: french ? "Quai 2\nZone industrielle de l’Exemple" : "Gate 2\nExample Works",
              ...place,
            },
          ],
        },
        contacts: {
          create: {
            name: account.locale === "fr" ? "Service achats" : "Purchasing",
            email: `purchasing${index + 1}@example.com`,
            // From the range that the French regulator keeps for fiction.
            phone: `04 65 71 00 1${index}`,
          },
        },
      },
    });
    accountIds.push(id);
  }
  const customer = await createUser<Customer>("customer", "Sample customer", accountIds[0]);
  return { manager, sales, customer, accountIds };
}
