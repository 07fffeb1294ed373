import { draftFields } from "@/lib/desk/quotes/editor/draft-fields";
import { draftFormSchema } from "@/lib/desk/quotes/editor/draft-form";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { submitDraft } from "@/lib/desk/quotes/editor/submit-draft";
import { shownAmounts, typedAmounts } from "@/lib/desk/quotes/lines/typed-totals";
import { formatter } from "@/lib/formats/i18n/format";

/**
 * Opens the editor. In what is typed, `0.quantity` is the first line's quantity and `drive.quantity`
 * the first drive's; in an intent, `up:0` is about the first line, or its drive.
 */
export async function open(actor, id, page = 1, { script = true } = {}) {
  const draft = await getDraft(actor, id, { page });
  const fields = draftFields(draft, formatter("fr", { currency: "EUR", timeZone: "UTC" }));
  const named = (typed) =>
    Object.fromEntries(
      Object.entries(typed).map(([name, value]) => [
        name
          .replace(/^\d+/, (index) => `line.${draft.lines[index].id}`)
          .replace(/^drive(?=\.\w+$)/, () => `drive.${draft.drives[0].id}`),
        value,
      ]),
    );
  const amounts = (typed) => typedAmounts(draft.figures, script ? named(typed) : {}, "fr");
  const target = (_, verb, index) =>
    `${verb}:${draft.lines[index].driveId ?? draft.lines[index].id}`;
  const parse = (typed, intent = "save") => {
    const shown = amounts(typed);
    return draftFormSchema.safeParse({
      ...fields,
      ...named(typed),
      ...{ id, page: String(page), version: String(draft.quote.version) },
      intent: intent.replace(/^(?!page)(\w+):(\d+)$/, target),
      seen: JSON.stringify(fields),
      amounts: shown ? shownAmounts(shown.totals, shown.offered) : "",
    });
  };
  return {
    draft,
    amounts,
    parse,
    press: (intent, typed = {}) => submitDraft(actor, parse(typed, intent).data),
  };
}

export const press = async (actor, id, intent, typed?) =>
  (await open(actor, id)).press(intent, typed);
