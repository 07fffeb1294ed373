import type { AddressInput } from "@/lib/desk/accounts/schema";
import { found, UserError } from "@/lib/formats/errors";
import { accountScope, type Actor } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { onDuplicate } from "@/lib/platform/database/conflict";
import type { Address, Site } from "@/lib/platform/database/generated/client";
import { keyOf, lockMachines } from "./find-machine";

/** The site of that name, made if there is none. The caller holds the account's machines. */
export function siteNamed(tx: Transaction, accountId: string, name: string): Promise<Site> {
  const key = keyOf(name);
  return tx.site.upsert({
    where: { accountId_key: { accountId, key } },
    create: { accountId, name, key },
    update: {},
  });
}

/** A site lasts for as long as it has a machine or an address. */
export async function dropEmptySites(tx: Transaction, accountId: string): Promise<void> {
  await tx.site.deleteMany({ where: { accountId, addressId: null, machines: { none: {} } } });
}

export function listSites(actor: Actor, accountId: string): Promise<Site[]> {
  return db.site.findMany({
    where: { accountId, AND: accountScope(actor) },
    orderBy: { key: "asc" },
  });
}

export interface SiteView extends Site {
  /** With its delivery addresses. */
  account: { name: string; addresses: Address[] };
}

export async function getSite(actor: Actor, id: string): Promise<SiteView> {
  const addresses = { where: { kind: "delivery" }, orderBy: { createdAt: "asc" } } as const;
  return found(
    await db.site.findUnique({
      where: { id, ...accountScope(actor) },
      include: { account: { select: { name: true, addresses } } },
    }),
  );
}

export const mostAddresses = 500;

interface SiteChange {
  name?: string;
  /** One of the account's, none, or a new one. */
  address: string | null | Omit<AddressInput, "kind">;
}

export async function saveSite(actor: Actor, id: string, change: SiteChange): Promise<void> {
  const { accountId, account, ...site } = await getSite(actor, id);
  const { name = site.name, address } = change;
  const isNew = address !== null && typeof address === "object";
  if (typeof address === "string" && !account.addresses.some((one) => one.id === address)) {
    throw new UserError("common.field.choice", {}, "addressId");
  }
  if (isNew && account.addresses.length >= mostAddresses)
    throw new UserError("machines.site.tooManyAddresses", { max: mostAddresses });
  await db
    .$transaction(async (tx) => {
      await lockMachines(tx, accountId);
      const addressId = isNew
        ? (await tx.address.create({ data: { ...address, accountId, kind: "delivery" } })).id
        : address;
      await tx.site.update({ where: { id }, data: { name, key: keyOf(name), addressId } });
      // Their search holds the site's name.
      await tx.machine.updateMany({ where: { siteId: id }, data: { search: "" } });
    })
    .catch(onDuplicate(new UserError("machines.site.taken", {}, "name")));
}
