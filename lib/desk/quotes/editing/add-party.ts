// A new caller's details, typed on the draft and kept on their account.
import type { AddressInput, ContactInput } from "@/lib/desk/accounts/schema";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import { editDetails } from "./edit-details";

/**
 * Addresses the draft to this person. The contact that has their email is them; so is one without an
 * email that has their name or, when no name is given, that the draft already names.
 */
export function addContact({ name, email, phone }: ContactInput): Change {
  return async (draft, tx, now) => {
    const { accountId, contactId } = draft.quote;
    const contacts = await tx.contact.findMany({ where: { accountId } });
    const known =
      contacts.find((one) => email && one.email === email) ??
      contacts.find((one) => !one.email && (name ? one.name === name : one.id === contactId));
    const { id } = known
      ? await tx.contact.update({
          where: { id: known.id },
          data: { email: known.email || email, phone: phone || known.phone },
        })
      : await tx.contact.create({
          data: { accountId, name: name || email || phone, email, phone },
        });
    await editDetails({ contactId: id })(draft, tx, now);
  };
}

/** An account's first address is where it is billed. A later one is where this quote is delivered. */
export function addAddress(address: Omit<AddressInput, "kind">): Change {
  return async (draft, tx, now) => {
    const { accountId } = draft.quote;
    // Two drafts must not each make a billing address.
    await tx.$executeRaw`SELECT FROM "Account" WHERE id = ${accountId}::uuid FOR NO KEY UPDATE`;
    const billed = await tx.address.count({ where: { accountId, kind: "billing" } });
    const { id, kind } =
      (billed > 0 && (await tx.address.findFirst({ where: { accountId, ...address } }))) ||
      (await tx.address.create({
        data: { accountId, ...address, kind: billed > 0 ? "delivery" : "billing" },
      }));
    if (billed > 0)
      await editDetails({ deliveryAddressId: kind === "delivery" ? id : null })(draft, tx, now);
  };
}
