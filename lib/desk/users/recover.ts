import { issueLink } from "@/lib/platform/auth/links";
import { db } from "@/lib/platform/database/client";
import { UserError } from "@/lib/formats/errors";

/** For whoever runs the server: reactivates a manager and returns a link to choose a password. */
export function resetLinkForManager(email: string): Promise<string> {
  return db.$transaction(async (tx) => {
    const [manager] = await tx.user.updateManyAndReturn({
      where: { email: email.trim().toLowerCase(), role: "manager" },
      data: { active: true },
    });
    if (!manager) throw new UserError("users.noSuchManager", { email });
    return issueLink(tx, "reset", manager.id);
  });
}
