/** What has been typed in a field that saves itself. */
export interface Edit {
  text: string;
  /** The stored text that the typing began from, by which the server sees a colleague's edit. */
  seen: string;
  /** `saved` is kept while the field has the focus, so that "12,5" is not rewritten under the cursor. */
  state: "typed" | "saved" | "refused";
  error?: string | undefined;
  conflict?: boolean | undefined;
}

export type Edits = Record<string, Edit>;
type Texts = Record<string, string>;

export function textsOf(edits: Edits, ...states: Edit["state"][]): Texts {
  const kept = Object.entries(edits).filter(
    ([, { state }]) => states.length === 0 || states.includes(state),
  );
  return Object.fromEntries(kept.map(([name, { text }]) => [name, text]));
}

function mapEdits(edits: Edits, change: (edit: Edit, name: string) => Edit | undefined): Edits {
  return Object.fromEntries(
    Object.entries(edits).flatMap(([name, edit]) => {
      const changed = change(edit, name);
      return changed ? [[name, changed]] : [];
    }),
  );
}

interface Saving {
  /** What the request carried. */
  sent: Texts;
  /** The stored texts before and after it. */
  before: Texts;
  after: Texts;
  focused: string | undefined;
}

/** The edits once a request has been answered. What was typed meanwhile is still to be saved. */
export function afterSaving(edits: Edits, { sent, before, after, focused }: Saving): Edits {
  return mapEdits(edits, (edit, name) => {
    const stored = after[name];
    if (name in sent && edit.text !== sent[name]) return { ...edit, seen: stored ?? edit.seen };
    if (name in sent)
      return name === focused && stored !== undefined
        ? { text: edit.text, seen: stored, state: "saved" }
        : undefined;
    if (edit.state === "saved" && stored !== before[name]) return undefined;
    // A refused text of a line that has gone has no field left to be corrected in.
    return edit.state === "refused" && stored === undefined ? undefined : edit;
  });
}

/** The edits once a request has been refused. Those at fault wait to be corrected, and the rest go again. */
export function afterRefusal(edits: Edits, sent: Texts, errors: Texts, conflict: boolean): Edits {
  const named = Object.keys(sent).some((name) => name in errors);
  return mapEdits(edits, (edit, name) =>
    edit.text === sent[name] && (!named || name in errors)
      ? { ...edit, state: "refused", error: errors[name], conflict }
      : edit,
  );
}

/** Gives refused edits another try, once the draft has changed or the user insists. */
export function retried(edits: Edits, which: (edit: Edit) => boolean): Edits {
  return mapEdits(edits, (edit) =>
    edit.state === "refused" && which(edit)
      ? { text: edit.text, seen: edit.seen, state: "typed" }
      : edit,
  );
}

export function without(edits: Edits, name: string): Edits {
  return mapEdits(edits, (edit, own) => (own === name ? undefined : edit));
}
