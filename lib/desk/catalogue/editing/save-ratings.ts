import type { Manager } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";

/** The maker's rating in kW by variable-speed model; null makes a model unverified again. */
export async function saveRatings(
  _actor: Manager,
  ratings: Record<string, string | null>,
): Promise<void> {
  await db.$transaction(
    Object.entries(ratings).map(([model, ratedKw]) =>
      ratedKw === null
        ? db.variableSpeedRating.deleteMany({ where: { model } })
        : db.variableSpeedRating.upsert({
            where: { model },
            create: { model, ratedKw },
            update: { ratedKw },
          }),
    ),
  );
}
