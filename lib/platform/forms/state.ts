import type { Message } from "@/lib/formats/i18n/translator";

/** What an action's handler asks for. With neither `redirect` nor `notice` the page just refreshes. */
export interface Outcome {
  redirect?: string;
  notice?: Message;
  /** The form's fields were saved, but the step that was to follow was refused. */
  refusal?: Message;
  /** The form is not finished: these of its fields come back as they were typed. */
  keepTyped?: string[];
  /** A link or key shown once under the notice, and never stored. */
  secret?: string;
}

/** The request failed; a new build does not know the action; or it no longer has this form. */
export type Undelivered = "failed" | "updated" | "changed";

/** What a form shows after its action, in the user's language. */
export interface FormState {
  /** Differs for every answer, so that the fields start again from `values`. */
  answerId?: string;
  /** What was typed, given back when the form is refused. */
  values?: Record<string, string>;
  fieldErrors?: Record<string, string>;
  /** A field is refused only because someone else has changed it. */
  conflict?: true;
  error?: string;
  notice?: string;
  secret?: string;
  /** Set in the browser when no answer came. The rest is then the answer before. */
  undelivered?: Undelivered;
}

export type FormAction = (previous: FormState, data: FormData) => Promise<FormState>;

/** The hidden field that tells one rendering of a form from the next. */
export const renderingField = "_rendering";

/** Marks a form that is sent again because no answer came. */
export const retryField = "_retry";

export function saved(): Outcome {
  return { notice: { key: "common.form.saved" } };
}
