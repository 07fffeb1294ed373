import type { Locale } from "@/lib/formats/i18n/locales";

interface Person {
  id: string;
  name: string;
  email: string;
  locale: Locale;
}

export interface Manager extends Person {
  role: "manager";
}

interface Salesperson extends Person {
  role: "sales";
}

export interface Customer extends Person {
  role: "customer";
  accountId: string;
}

export type Staff = Manager | Salesperson;
export type Actor = Staff | Customer;

/**
 * Who may use a page, action or download. Each audience yields its own actor type and use cases
 * name the type they need, so a forgotten role check does not compile.
 */
export interface Audiences {
  signedIn: Actor;
  staff: Staff;
  manager: Manager;
  customer: Customer;
}

export type Audience = keyof Audiences;

export const staffRoles = ["sales", "manager"] as const;

const roles: Record<Audience, readonly Actor["role"][]> = {
  signedIn: ["manager", "sales", "customer"],
  staff: staffRoles,
  manager: ["manager"],
  customer: ["customer"],
};

export function belongsTo<A extends Audience>(actor: Actor, audience: A): actor is Audiences[A] {
  return roles[audience].includes(actor.role);
}

/** Part of the query, so that another account's record reads as not found. */
export function accountScope(actor: Actor): { accountId?: string } {
  return actor.role === "customer" ? { accountId: actor.accountId } : {};
}

export function toActor(user: Person & { role: Actor["role"]; accountId: string | null }): Actor {
  const { id, name, email, locale, role, accountId } = user;
  if (role !== "customer") return { id, name, email, locale, role };
  if (accountId === null) throw new Error(`Customer ${id} has no account`);
  return { id, name, email, locale, role, accountId };
}
