import { found } from "@/lib/formats/errors";
import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import * as field from "@/lib/platform/forms/fields";

/** Empty, or nothing at all, for an account that may not order directly. */
export const orderLimitField = field.optional(
  field.decimal(0, 999_999_999, 2).transform((amount) => (Number(amount) > 0 ? amount : null)),
  null,
);

export async function setOrderLimit(
  _actor: Manager,
  id: string,
  orderLimit: string | null,
): Promise<void> {
  found(
    (
      await db.account.updateManyAndReturn({
        where: { id },
        data: { orderLimit },
        select: { id: true },
      })
    )[0],
  );
}
