import { detailFields, rowFields } from "@/lib/desk/quotes/editor/draft-fields";
import { draftFormSchema } from "@/lib/desk/quotes/editor/draft-form";
import { getDraft } from "@/lib/desk/quotes/editor/get-draft";
import { submitDraft } from "@/lib/desk/quotes/editor/submit-draft";
import { shownAmounts, typedAmounts } from "@/lib/desk/quotes/lines/typed-totals";
import { formatter } from "@/lib/formats/i18n/format";

const f = formatter("fr", { currency: "EUR", timeZone: "UTC" });

/**
 * Opens the editor. In what is typed, `0.quantity` is the first line's quantity and `drive.quantity`
 * the first drive's; in an intent, `move:0:up` is about the first line, or its drive.
 */
export async function open(actor, id, page = 1, { script = true } = {}) {
  const draft = await getDraft(actor, id, { page });
  const fields = { ...detailFields(draft.quote, f), ...rowFields(draft, f) };
  const named = (typed) =>
    Object.fromEntries(
      Object.entries(typed).map(([name, value]) => [
        name
          .replace(/^\d+/, (index) => `line.${draft.lines[index].id}`)
          .replace(/^drive(?=\.\w+$)/, () => `drive.${draft.drives[0].id}`),
        value,
      ]),
    );
  const amounts = (typed) => typedAmounts(draft, script ? named(typed) : {}, "fr");
  const target = (_, verb, index) =>
    `${verb}:${draft.lines[index].driveId ?? draft.lines[index].id}`;
  const parse = (typed, intent = "save") => {
    const shown = amounts(typed);
    return draftFormSchema.safeParse({
      ...fields,
      ...named(typed),
      ...{ id, page: String(page), version: String(draft.quote.version) },
      intent: intent.replace(/^(?!page)(\w+):(\d+)(?=:|$)/, target),
      seen: JSON.stringify(fields),
      amounts: shown ? shownAmounts(shown.totals, shown.offered) : "",
    });
  };
  const submit = (intent, typed = {}) => {
    const { data, error } = parse(typed, intent);
    if (error) throw error;
    return submitDraft(actor, data, { f, locale: "fr" });
  };
  return {
    draft,
    amounts,
    parse,
    submit,
    /** The outcome, less the place that the editor goes to. */
    press: async (intent, typed?) => {
      const { place, ...outcome } = await submit(intent, typed);
      return outcome;
    },
  };
}

export const press = async (actor, id, intent, typed?) =>
  (await open(actor, id)).press(intent, typed);

/** Types each of these in the entry field, and presses Enter. */
export async function enter(actor, id, ...entries) {
  for (const entry of entries) await press(actor, id, "add", { entry });
}

/** The articles that a line's menu offers. */
export const choicesFor = async (actor, id, lineId) =>
  (await getDraft(actor, id, { menu: lineId })).menu.articles;
