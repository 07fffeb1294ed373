import type { Staff } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Account, Address, Contact } from "@/lib/platform/database/generated/client";
import { found } from "@/lib/formats/errors";

export type { Account, Address, Contact };

export interface AccountDetail extends Account {
  /** The billing address first. */
  addresses: Address[];
  contacts: Contact[];
  salesperson: { name: string } | null;
}

export async function getAccount(_actor: Staff, id: string): Promise<AccountDetail> {
  return found(
    await db.account.findUnique({
      where: { id },
      include: {
        addresses: { orderBy: [{ kind: "asc" }, { createdAt: "asc" }] },
        contacts: { orderBy: { createdAt: "asc" } },
        salesperson: { select: { name: true } },
      },
    }),
  );
}
