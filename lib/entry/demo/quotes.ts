import { db } from "@/lib/platform/database/client";
import { saveDesign } from "@/lib/desk/designs/save-design";
import { dutySchema, sizeDrive } from "@/lib/engine";
import { found } from "@/lib/formats/errors";
import { acceptQuote, declineQuote } from "@/lib/desk/quotes/answers/answer-quote";
import { approveQuote, askApproval } from "@/lib/desk/quotes/lifecycle/approval";
import type { NamedGuest } from "@/lib/desk/quotes/base/guest";
import { changeDraft } from "@/lib/desk/quotes/editing/change-draft";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import { createQuote } from "@/lib/desk/quotes/lifecycle/create-quote";
import { addSpareBelts } from "@/lib/desk/quotes/drives/drives";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { addClosing } from "@/lib/desk/quotes/editing/add-lines";
import { discountAll, offerAs } from "@/lib/desk/quotes/editing/edit-lines";
import { reviseQuote } from "@/lib/desk/quotes/lifecycle/revise-quote";
import { issueQuote } from "@/lib/desk/quotes/lifecycle/send-quote";
import { withdrawQuote } from "@/lib/desk/quotes/lifecycle/withdraw-quote";
import { addEntry } from "@/lib/desk/quotes/requests/add-entry";
import { addRequest } from "@/lib/desk/quotes/requests/add-request";
import { openText } from "@/lib/desk/quotes/requests/open-request";
import type { SampleCast } from "./people";
import { sampleDrives, sampleQuotes, sampleWords, type SampleQuote } from "./quote-list";

const hourMs = 3_600_000;

const spareBelts: Change = (draft, ...rest) =>
  addSpareBelts(found(draft.drives[0]).id)(draft, ...rest);

async function linkHolder(quoteId: string): Promise<NamedGuest> {
  const { tokenHash } = await db.accessToken.findFirstOrThrow({ where: { quoteId } });
  return {
    role: "guest",
    quoteId,
    linkHash: tokenHash,
    name: "Sample buyer",
    email: "buyer@example.com",
  };
}

const offerLine =
  (choice: string, index: number): Change =>
  (draft, ...rest) =>
    offerAs(found(draft.lines[index]).id, choice)(draft, ...rest);

async function loadQuote(
  cast: SampleCast,
  sample: SampleQuote,
  reference: number,
  designIds: Map<string, string>,
): Promise<void> {
  const { title, outcome, discountPct } = sample;
  const accountId = found(cast.accountIds[sample.account]);
  const { locale, salespersonId } = await db.account.findUniqueOrThrow({
    where: { id: accountId },
  });
  const seller = salespersonId === cast.manager.id ? cast.manager : cast.sales;
  const buyer = accountId === cast.customer.accountId ? cast.customer : seller;
  const words = sampleWords[locale];
  let time = Date.now() - sample.daysAgo * 24 * hourMs - 3 * hourMs;
  const after = (hours: number): Date => new Date((time += hours * hourMs));

  const drives = [];
  for (const [key, quantity] of sample.drives) {
    const known = `${accountId} ${key}`;
    if (!designIds.has(known)) {
      const duty = dutySchema.parse(sampleDrives[key].duty);
      const source = { duty, key: found(sizeDrive(duty).recommended).key };
      const id = await saveDesign(seller, { accountId, name: sampleDrives[key][locale], source });
      await db.design.update({ where: { id }, data: { updatedAt: after(0) } });
      await db.designRevision.updateMany({
        where: { designId: id },
        data: { createdAt: after(0) },
      });
      designIds.set(known, id);
    }
    drives.push({ designId: found(designIds.get(known)), quantity });
  }

  let id = await createQuote(seller, { accountId, title, drives }, undefined, after(0));
  const details = {
    customerReference: `${words.enquiry}-${reference}`,
    ...(sample.notes && words.notes),
  };
  const changes = [
    editDetails(details),
    ...(sample.typed ?? []).map(addEntry),
    ...(sample.choices ?? []).map(offerLine),
    addClosing("carriage", "25"),
  ];
  if (sample.mail) changes.push(addRequest(openText(sample.mail)));
  if (sample.spares) changes.push(spareBelts);
  if (discountPct) changes.push(discountAll(discountPct));
  await changeDraft(seller, { id }, changes, after(0.1));
  if (outcome === "draft") return;
  if (discountPct) await askApproval(seller, { id }, words.approval, after(0.1));
  if (outcome === "awaitingApproval") return;
  if (discountPct) await approveQuote(cast.manager, { id }, "", after(1));
  await issueQuote(seller, { id }, after(0.2));
  if (sample.revised) {
    id = await reviseQuote(seller, { id }, after(47));
    await changeDraft(seller, { id }, [spareBelts, discountAll("12")], after(0.1));
    await issueQuote(seller, { id }, after(0.1));
  }
  const order = { reference: `${words.order}-${reference}`, counts: sample.counts };
  if (outcome === "accepted") await acceptQuote(buyer, id, order, after(73));
  // Below a quantity break, which makes the answer a request.
  if (outcome === "sent" && sample.counts)
    await acceptQuote(await linkHolder(id), id, order, after(150));
  if (outcome === "declined")
    await declineQuote(buyer, id, words.declined, after(121), sample.lostReason);
  if (outcome === "withdrawn") await withdrawQuote(seller, { id }, words.withdrawn, after(25));
}

/** Six months of quotes, the oldest first so that their numbers follow their dates. */
export async function loadSampleQuotes(cast: SampleCast): Promise<void> {
  const designIds = new Map<string, string>();
  for (const [index, sample] of sampleQuotes.entries()) {
    await loadQuote(cast, sample, 4100 + index * 7, designIds);
  }
}
