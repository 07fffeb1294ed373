import { readStatement } from "@/lib/formats/designations/read-statement";
import { readDesignation } from "@/lib/formats/designations/read-designation";
import { UserError } from "@/lib/formats/errors";
import type { Message } from "@/lib/formats/i18n/translator";
import { isStockCode } from "@/lib/formats/requests/quantity";
import { takeTypedQuantity } from "@/lib/formats/requests/read-entry";
import { articleLine } from "@/lib/desk/quotes/editing/add-lines";
import type { Change } from "@/lib/desk/quotes/lines/draft";
import type { Line } from "@/lib/desk/quotes/lines/lines";
import { lineField } from "@/lib/desk/quotes/lines/line-field";
import { spaced } from "./understand";

/** Why some words were not priced, and the part that they may mean. */
export function doubtAbout({ description }: Line): { why: Message; guess: string } {
  const reading = readDesignation(description);
  if (reading.status === "part") {
    return { why: { key: "requests.check" }, guess: reading.part.code };
  }
  if (reading.status === "doubtful") {
    return {
      why: { key: `designations.doubt.${reading.doubt}` },
      guess: reading.guess?.code ?? "",
    };
  }
  const { nearMiss } = reading;
  return {
    why: { key: nearMiss ? `designations.nearMiss.${nearMiss}` : "requests.unknown" },
    guess: "",
  };
}

/** The words asked for a make, and the line sells another. */
export function sellsOtherBrand({ asked, brand }: Line): boolean {
  if (!asked || !brand || spaced(asked).includes(spaced(brand))) return false;
  return readStatement(asked).branded;
}

const pending = (lines: Line[], id: string): Line | undefined =>
  lines.find((line) => line.id === id && line.kind === "request");

/** Puts an article in the place of unsettled words. With no code, the part that was proposed. */
export function matchRequest(id: string, typed?: string): Change {
  return async (draft, tx) => {
    const request = pending(draft.lines, id);
    if (!request) return;
    const code = typed ?? doubtAbout(request).guess;
    if (!code) throw new UserError("common.field.required", {}, lineField(id, "code"));
    // "6 x SPA 1600" is typed here as it is in the entry field.
    const { designation, quantity } = takeTypedQuantity(code);
    const counted = isStockCode(designation) && /^[1-9]\d*$/.test(quantity ?? "");
    if (counted) Object.assign(request, { quantity: Number(quantity), quantityAssumed: false });
    const wanted = { ...request, code: counted ? designation : code, description: "" };
    const line = await articleLine(tx, draft.quote, wanted, {
      code: lineField(id, "code"),
      quantity: lineField(id, "quantity"),
    });
    Object.assign(request, line, {
      id,
      asked: request.asked,
      quantityAssumed: request.quantityAssumed,
    });
  };
}

export function keepRequest(id: string, kind: "free" | "text"): Change {
  return (draft) => {
    const request = pending(draft.lines, id);
    if (!request) return;
    request.kind = kind;
    // A text line has no quantity of its own.
    if (kind === "text") request.description = request.asked || request.description;
  };
}
