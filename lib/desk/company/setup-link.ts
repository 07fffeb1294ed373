import { issueLink } from "@/lib/platform/auth/links";
import { db } from "@/lib/platform/database/client";
import { findCompany } from "./company";

/** On an empty database, the one-time link that creates the company and its first manager. */
export async function setupLinkIfEmpty(): Promise<string | null> {
  return (await findCompany()) ? null : issueLink(db, "setup", null);
}
