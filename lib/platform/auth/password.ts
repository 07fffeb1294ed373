import { hash, verify } from "@node-rs/argon2";

// The library's defaults are OWASP's: argon2id, 19 MiB, two passes.
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"));
}

let decoy: Promise<string> | undefined;

/** Takes as long without a hash as with one, so that timing does not reveal who has an account. */
export async function passwordMatches(
  passwordHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  decoy ??= hashPassword(crypto.randomUUID());
  return verify(passwordHash ?? (await decoy), password.normalize("NFKC"));
}
