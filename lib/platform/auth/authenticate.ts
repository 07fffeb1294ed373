import { db } from "@/lib/platform/database/client";
import { UserError } from "@/lib/formats/errors";
import { networkOf } from "./network";
import { passwordMatches } from "./password";
import { rateLimit } from "./rate-limit";

const windowSeconds = 15 * 60;
const failuresByNetwork = rateLimit("sign-in-address", 50, windowSeconds);
const failuresByBoth = rateLimit("sign-in-both", 10, windowSeconds);
/** Ten times what one network may try, so that a stranger cannot lock a user out alone. */
const failuresByEmail = rateLimit("sign-in-email", 100, windowSeconds);

/** Returns the user's id. An unknown, deactivated or wrong-password user gets the same answer. */
export async function authenticate(
  credentials: { email: string; password: string },
  clientAddress: string,
): Promise<string> {
  const { email, password } = credentials;
  const network = networkOf(clientAddress);
  // Counted before the check and given back after it, so that parallel guesses all count.
  await failuresByNetwork.enforce(network);
  const user = await db.user.findUnique({ where: { email, active: true } });
  // With the hash in it, a new password starts the counts afresh.
  const target = `${email} ${user?.passwordHash}`;
  await failuresByBoth.enforce(`${target} ${network}`);
  await failuresByEmail.enforce(target);
  if (!(await passwordMatches(user?.passwordHash, password)) || !user) {
    throw new UserError("auth.wrongCredentials");
  }
  await Promise.all([
    failuresByNetwork.giveBack(network),
    failuresByBoth.clear(`${target} ${network}`),
    failuresByEmail.giveBack(target),
  ]);
  return user.id;
}
