import { todaysPart } from "@/lib/desk/catalogue/articles/price-rules";
import type { Drive, Part } from "@/lib/engine";
import { Decimal } from "@/lib/formats/money/totals";
import type { DocumentLine } from "./quote-document";

export interface BomItem {
  code: string;
  brand?: string;
  /** When the code is an article's own. */
  part?: string;
  description: string;
  quantity: number;
  unit?: string;
  place?: Part["role"] | "spare";
  /** A diameter, the taper bush that takes the shaft, or "unknown" when no shaft was given. */
  bore?: { mm: number } | { bush: string } | "unknown";
}

export function boreOf({ kind, role, boreMm }: Part, drive: Drive): BomItem["bore"] {
  if (kind === "belt") return undefined;
  const { bush } = role === "driven" ? drive.driven : drive.driver;
  if (kind === "pulley" && bush) return { bush };
  return boreMm ? { mm: boreMm } : "unknown";
}

/**
 * A drive's quoted lines with their bores. Quantities are the quote's, which may have been edited;
 * one code on two shafts is shared between them, since each needs its own bore.
 */
export function quotedItems(lines: DocumentLine[], drive: Drive, drives: number): BomItem[] {
  const wanted = drive.parts.map((part) => ({ part, left: part.quantity * drives }));
  return lines.flatMap(({ kind, code, brand, part, description, quantity, unit }): BomItem[] => {
    const named = { code, brand, part, description, unit };
    const same =
      kind === "part"
        ? wanted.filter((slot) => todaysPart(slot.part.code) === todaysPart(part || code))
        : [];
    if (same.length === 0) {
      return [{ ...named, quantity, place: kind === "spare" ? "spare" : undefined }];
    }
    let unplaced = quantity;
    return same.flatMap((slot, index) => {
      const taken = index === same.length - 1 ? unplaced : Math.min(unplaced, slot.left);
      slot.left -= taken;
      unplaced -= taken;
      const item = {
        ...named,
        quantity: taken,
        place: slot.part.role,
        bore: boreOf(slot.part, drive),
      };
      return taken > 0 ? [item] : [];
    });
  });
}

const byCode = new Intl.Collator("en", { numeric: true });

/** One item for each article and bore: two bores of one pulley are two things to order. */
export function totalled(items: BomItem[]): BomItem[] {
  const totals = new Map<string, BomItem>();
  for (const { place, quantity, ...item } of items) {
    const key = JSON.stringify([item.code, item.brand, item.bore, item.unit]);
    const total = totals.get(key) ?? { ...item, quantity: 0 };
    totals.set(key, { ...total, quantity: new Decimal(total.quantity).plus(quantity).toNumber() });
  }
  return [...totals.values()].sort((a, b) => byCode.compare(a.code, b.code));
}
