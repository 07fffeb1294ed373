import { getLink } from "@/lib/desk/quotes/guests/manage-link";
import { openLink } from "@/lib/desk/quotes/guests/open-link";

/** The token in the link that staff are shown. */
export const tokenOf = async (staff, id, now?) =>
  new URL((await getLink(staff, id, now)).url).searchParams.get("token");

/** Someone who has followed that link, and given a name. */
export async function guestOf(staff, id, person = {}) {
  const guest = await openLink(await tokenOf(staff, id), "192.0.2.1");
  return { ...guest, name: "Link holder", email: "", ...person };
}
