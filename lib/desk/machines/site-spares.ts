import { loadPriceBook } from "@/lib/desk/catalogue/pricing/load-book";
import { editDetails } from "@/lib/desk/quotes/editing/edit-details";
import { createQuote, partyOf } from "@/lib/desk/quotes/lifecycle/create-quote";
import { askFor, placings } from "@/lib/desk/quotes/reorder/place-wanted";
import { UserError } from "@/lib/formats/errors";
import { translator } from "@/lib/formats/i18n/translator";
import type { Actor } from "@/lib/platform/auth/actor";
import { db } from "@/lib/platform/database/client";
import type { Site } from "@/lib/platform/database/generated/client";
import { getSite } from "./sites";
import { spareLine, sparesFor, type Spare } from "./spares";

/** What a site should hold for the drives that are fitted on it. */
export async function siteSpares({ id, accountId }: Site): Promise<Spare[]> {
  const drives = await db.fittedDrive.findMany({
    where: { removedAt: null, machine: { siteId: id } },
    select: { beltCode: true, beltCount: true, brand: true, quantity: true },
  });
  const book = await loadPriceBook(
    accountId,
    drives.map(({ beltCode }) => ({ part: beltCode })),
  );
  return sparesFor(drives, book);
}

/** Staff get a draft, whose id is returned. A customer's is a request. */
export async function quoteSpares(
  actor: Actor,
  siteId: string,
  now = new Date(),
): Promise<string | undefined> {
  const site = await getSite(actor, siteId);
  const { accountId } = site;
  const { locale } = await partyOf(db, accountId);
  const lines = (await siteSpares(site)).map((spare) => spareLine(spare, locale));
  if (lines.length === 0) throw new UserError("machines.noneChosen");
  const title = [site.name, translator(locale)("savings.site.spares")].filter(Boolean).join(" · ");
  const deliveryAddressId = site.addressId ?? undefined;
  if (actor.role !== "customer") {
    return createQuote(
      actor,
      { accountId, title, drives: [], lines, changes: [editDetails({ deliveryAddressId })] },
      undefined,
      now,
    );
  }
  await placings.enforce(actor.id);
  const placing = {
    accountId,
    title,
    deliveryAddressId,
    content: { drives: [], lines },
    reference: "",
    note: "",
  };
  await db.$transaction((tx) => askFor(tx, actor, placing, now));
  return undefined;
}
