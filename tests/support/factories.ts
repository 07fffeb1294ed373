import { toActor } from "@/lib/platform/auth/actor";
import { findCompany } from "@/lib/desk/company/company";
import { createCompany } from "@/lib/desk/company/set-up";
import { db } from "@/lib/platform/database/client";

export async function makeCompany(data = {}) {
  if (!(await findCompany())) {
    await createCompany(db, { name: "Test Transmissions", email: "quotes@example.com" });
  }
  return db.company.update({ where: { id: 1 }, data });
}

export function makeAccount(data = {}) {
  return db.account.create({ data: { name: "Test customer", locale: "en", ...data } });
}

async function makeUser(role, data) {
  const email = `${crypto.randomUUID()}@example.com`;
  const defaults = { role, email, name: `Test ${role}`, locale: "en", passwordHash: "unusable" };
  return toActor(await db.user.create({ data: { ...defaults, ...data } }));
}

export const makeManager = (data = {}) => makeUser("manager", data);
export const makeSales = (data = {}) => makeUser("sales", data);
export const makeCustomer = (accountId, data = {}) => makeUser("customer", { accountId, ...data });
