import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type {
  Account,
  AccountDiscount,
  Address,
  Contact,
} from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";

export type { Account, Address, Contact };

export interface AccountDetail extends Account {
  /** The billing address first. */
  addresses: Address[];
  contacts: Contact[];
  discounts: AccountDiscount[];
  salesperson: { name: string } | null;
}

export async function getAccount(_actor: Staff, id: string): Promise<AccountDetail> {
  return found(
    await db.account.findUnique({
      where: { id },
      include: {
        addresses: { orderBy: [{ kind: "asc" }, { createdAt: "asc" }] },
        contacts: { orderBy: { createdAt: "asc" } },
        discounts: { orderBy: { key: "asc" } },
        salesperson: { select: { name: true } },
      },
    }),
  );
}
