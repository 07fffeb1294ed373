import { db } from "@/lib/platform/database/client";
import { UserError } from "@/lib/formats/errors";
import { passwordMatches } from "./password";
import { rateLimit } from "./rate-limit";

export const failuresByEmail = rateLimit("sign-in-email", 10, 15 * 60);
const failuresByAddress = rateLimit("sign-in-address", 50, 15 * 60);

/** Returns the user's id. An unknown, deactivated or wrong-password user gets the same answer. */
export async function authenticate(
  credentials: { email: string; password: string },
  clientAddress: string,
): Promise<string> {
  const { email, password } = credentials;
  // Counted before the check and given back after it, so that parallel guesses all count.
  await failuresByAddress.enforce(clientAddress);
  await failuresByEmail.enforce(email);
  const user = await db.user.findUnique({ where: { email, active: true } });
  if (!(await passwordMatches(user?.passwordHash, password)) || !user) {
    throw new UserError("auth.wrongCredentials");
  }
  await Promise.all([failuresByAddress.giveBack(clientAddress), failuresByEmail.clear(email)]);
  return user.id;
}
