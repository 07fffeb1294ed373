import { expect, test } from "vitest";
import { removeAddress } from "@/lib/desk/accounts/addresses";
import { removeContact } from "@/lib/desk/accounts/contacts";
import { listAccountDrafts } from "@/lib/desk/accounts/drafts";
import { getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { sendQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { makeAccount, makeCompany, makeSales } from "@/tests/support/factories";
import { asSeen, makeDraft, makeSentQuote, storedQuote } from "@/tests/support/quotes";

test.each([
  ["deliveryAddressId", removeAddress, { kind: "addressRemoved", detail: "Quai 2\n69000 Lyon" }],
  ["contactId", removeContact, { kind: "contactRemoved", detail: "Jo" }],
])("removing a draft's %s is announced, and noted on it", async (column, remove, event) => {
  await makeCompany();
  const sales = await makeSales();
  const account = await makeAccount({
    addresses: {
      create: { kind: "delivery", street: "Quai 2", postcode: "69000", city: "Lyon", country: "" },
    },
    contacts: { create: { name: "Jo" } },
  });
  const sent = await makeSentQuote(sales, account.id);
  const seen = await asSeen(await makeDraft(sales, account.id));
  const drafts = await listAccountDrafts(sales, account.id);
  expect(drafts).toMatchObject([{ id: seen.id }]);
  const id = drafts[0][column];

  expect(await remove(sales, { id, drafts: 0 })).toBe(false);
  expect((await storedQuote(seen.id))[column]).toBe(id);

  expect(await remove(sales, { id, drafts: 1 })).toBe(true);
  expect((await storedQuote(seen.id))[column]).toBeNull();
  expect((await getQuote(sales, seen.id)).history[0]).toMatchObject(event);
  expect((await getQuote(sales, sent)).history[0].kind).toBe("sent");
  await expect(sendQuote(sales, seen)).rejects.toMatchObject({ key: "quotes.error.changed" });
});
