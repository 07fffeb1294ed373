import type { Change } from "@/lib/desk/quotes/lines/draft";
import { ConflictError } from "@/lib/formats/errors";
import type { Formatter } from "@/lib/formats/i18n/format";
import { detailFields, rowFields } from "./draft-fields";
import type { DraftForm } from "./draft-form";

/** Two people's edits merge, unless both changed the same field: then the second is asked. */
export function refuseClashes({ edited, line }: DraftForm, f: Formatter): Change {
  return async ({ quote, drives, lines }, tx) => {
    const stored = {
      ...detailFields(quote, f),
      ...rowFields({ drives, lines: lines.filter(({ id }) => id in line) }, f),
    };
    const [clash, ...others] = edited.filter(
      ({ name, from, to }) =>
        Object.hasOwn(stored, name) && stored[name] !== from && stored[name] !== to,
    );
    if (!clash) return;
    const { user } = await tx.quoteEvent.findFirstOrThrow({
      where: { quoteId: quote.id, kind: { not: "commented" } },
      select: { user: { select: { name: true } } },
      orderBy: { id: "desc" },
    });
    const theirs = stored[clash.name]!.slice(0, 200).toWellFormed();
    throw new ConflictError(
      "editor.conflict",
      { name: user?.name ?? "", theirs, others: others.length },
      clash.name,
    );
  };
}
