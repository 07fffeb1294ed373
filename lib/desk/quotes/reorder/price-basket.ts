import { getCompany } from "@/lib/desk/company/company";
import type { Availability } from "@/lib/desk/documents/quote-document";
import { needsApproval } from "@/lib/desk/quotes/lines/approval-rule";
import { availabilityOf, suppliesOf } from "@/lib/desk/quotes/lines/availability";
import { isGoods, lineName, netOf, netTotalOf, type Line } from "@/lib/desk/quotes/lines/lines";
import { addressLines } from "@/lib/desk/accounts/address-lines";
import type { Words } from "@/lib/formats/i18n/words";
import { printedNetPrice } from "@/lib/formats/money/totals";
import { given } from "@/lib/formats/paper/paper";
import type { Customer } from "@/lib/platform/auth/actor";
import { db, type Transaction } from "@/lib/platform/database/client";
import { isCharge, loadBasket } from "./basket";
import { changeText, isReplaced, priceWanted, type PricedWanted, type Wanted } from "./wanted";

/** Why a basket can only be asked for. `review` hides a reason that is for staff, such as a margin. */
export type Hindrance = "notAllowed" | "unpriced" | "overLimit" | "review";

export interface PricedBasket extends PricedWanted {
  /** Of the lines that have a price to show. */
  netTotal: string;
  orderLimit: string | undefined;
  hindrance: Hindrance | undefined;
}

/** The last price of a free line is no offer. */
const hasPrice = (line: Line): boolean =>
  line.unitPrice !== null && !(isGoods(line) && line.priceTyped);

export async function priceBasket(
  tx: Transaction,
  accountId: string,
  wanted: Wanted,
  now: Date,
): Promise<PricedBasket> {
  const { orderLimit, locale, vatTreatment, vatNumber } = await tx.account.findUniqueOrThrow({
    where: { id: accountId },
  });
  const company = await getCompany(tx);
  const priced = await priceWanted(tx, { accountId, locale }, wanted);
  const netTotal = netTotalOf(priced.lines.filter(hasPrice));
  const was = new Map(wanted.lines.map((line) => [line.id, line]));
  // A person must see an open bore, another article than the one wanted, words beside a code, and a belt
  // that its machine no longer takes.
  const isDoubtful = (line: Line): boolean =>
    isGoods(line) &&
    (line.articleId === null ||
      line.asked !== "" ||
      isReplaced(line, was.get(line.id)) ||
      was.get(line.id)?.refitted !== undefined);

  function hindrance(): Hindrance | undefined {
    if (!orderLimit) return "notAllowed";
    if (!priced.lines.every(hasPrice)) return "unpriced";
    if (orderLimit.lt(netTotal)) return "overLimit";
    const lacksVatNumber = vatTreatment === "intraEu" && !vatNumber;
    const approval = needsApproval({ ...priced, quote: { createdAt: now } }, company, now);
    return priced.lines.some(isDoubtful) || lacksVatNumber || approval ? "review" : undefined;
  }
  return { ...priced, netTotal, orderLimit: orderLimit?.toFixed(2), hindrance: hindrance() };
}

/** Names each thing that a customer sees of a line: no cost, and no stock figure. */
export interface BasketLine extends Pick<
  Line,
  "id" | "driveId" | "kind" | "description" | "quantity" | "unit"
> {
  name: string;
  detail: string;
  /** Both null while the price is to come. */
  netUnitPrice: string | null;
  net: string | null;
  availability: Availability | undefined;
  change: string;
  /** A drive's part follows its drive. */
  editable: boolean;
}

export interface BasketView extends Pick<PricedBasket, "netTotal" | "orderLimit" | "hindrance"> {
  drives: { id: string; name: string; quantity: number }[];
  lines: BasketLine[];
  addresses: { id: string; label: string }[];
}

export async function getBasket(
  actor: Customer,
  words: Words,
  now = new Date(),
): Promise<BasketView> {
  const wanted = await loadBasket(db, actor);
  const [priced, { timeZone }, addresses] = await Promise.all([
    priceBasket(db, actor.accountId, wanted, now),
    getCompany(),
    db.address.findMany({
      where: { accountId: actor.accountId, kind: "delivery" },
      orderBy: { createdAt: "asc" },
    }),
  ]);
  const { netTotal, orderLimit, hindrance } = priced;
  const supplies = suppliesOf(priced, timeZone);
  const was = new Map(wanted.lines.map((line) => [line.id, line]));
  const lines = priced.lines.map((line): BasketLine => {
    const { id, driveId, kind, description, quantity, unit, unitPrice, code, brand } = line;
    const shown = hasPrice(line) && unitPrice !== null;
    return {
      ...{ id, driveId, kind, description, quantity, unit },
      name: lineName(line),
      detail: given([code !== lineName(line) && code, brand]).join(" · "),
      netUnitPrice: shown ? printedNetPrice({ ...line, unitPrice }) : null,
      net: shown ? netOf(line) : null,
      availability: availabilityOf(supplies.get(id)),
      change: line.priceTyped ? "" : changeText(line, was.get(id), words),
      editable: kind !== "part" && !isCharge(line),
    };
  });
  return {
    ...{ netTotal, orderLimit, hindrance, lines },
    drives: priced.drives.map(({ id, name, quantity }) => ({ id, name, quantity })),
    addresses: addresses.map((address) => ({
      id: address.id,
      label: addressLines(address).join(", "),
    })),
  };
}
