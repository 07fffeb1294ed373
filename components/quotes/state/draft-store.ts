import { rowFields } from "@/lib/desk/quotes/editor/draft-fields";
import { closingIntents, type Intent } from "@/lib/desk/quotes/editor/intents";
import type { Formatter } from "@/lib/formats/i18n/format";
import type { FormState } from "@/lib/platform/forms/state";
import type { EditorState } from "./editor-state";
import { afterRefusal, afterSaving, retried, textsOf, without, type Edits } from "./edits";
import { bodyOf, postDraft, type Answer, type Failure, type Fields } from "./post-draft";

/** A button that was pressed, or a line that was entered. */
export interface Step {
  intent: Intent;
  target?: string | undefined;
  detail?: string | undefined;
  fields?: Fields;
  /** Shown as a row until the lines that it adds arrive. */
  label?: string | undefined;
  /** Called when it has been answered. */
  then?: (answer: Answer) => void;
}

export interface Snapshot {
  draft: EditorState;
  /** The stored text of each field that saves itself. */
  stored: Record<string, string>;
  edits: Edits;
  /** Not answered yet, in the order that they were made. */
  steps: Step[];
  /** The last answer that had something to say. */
  answer: FormState;
  failure?: Failure | undefined;
}

interface Request {
  body: FormData;
  sent: Record<string, string>;
  step: Step | undefined;
}

interface Texts {
  f: Formatter;
  /** Why a step was dropped: a field is still refused, or a colleague has changed the draft. */
  correctFirst: string;
  changed: string;
}

const [pauseMs, retryMs] = [800, 3000];

const closes = ({ intent }: Step): boolean => closingIntents.some((one) => one === intent);
const leaves = (step: Step): boolean =>
  (closes(step) && step.intent !== "delete") || ["open", "copy", "page"].includes(step.intent);

/**
 * A draft in the browser. Typing and steps are taken at once, and posted one request at a time: what
 * was typed first, then the next step. An answer never overwrites what has been typed since.
 */
export class DraftStore {
  private now: Snapshot;
  private readonly listeners = new Set<() => void>();
  private underWay: Request | undefined;
  private running = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    draft: EditorState,
    private readonly texts: Texts,
  ) {
    this.now = { draft, stored: this.storedOf(draft), edits: {}, steps: [], answer: {} };
  }

  readonly snapshot = (): Snapshot => this.now;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly type = (name: string, text: string): void => {
    const { edits, stored } = this.now;
    const seen = edits[name]?.seen ?? stored[name] ?? "";
    this.update({ edits: { ...edits, [name]: { text, seen, state: "typed" } } });
    this.saveIn(pauseMs);
  };

  /** The focus has left a field: it is saved now, and then shown as it is stored. */
  leave(name: string): void {
    const { edits } = this.now;
    if (edits[name]?.state === "saved") this.update({ edits: without(edits, name) });
    if (edits[name]?.state === "typed") void this.save();
  }

  press(step: Step): void {
    const { edits, steps } = this.now;
    const insisted =
      step.intent === "overwrite" ? retried(edits, ({ conflict }) => Boolean(conflict)) : edits;
    this.update({ edits: insisted, steps: [...steps, step], answer: {} });
    void this.save();
  }

  /** Gives way to a colleague's edits. */
  dropConflicts(): void {
    const names = Object.keys(this.now.edits).filter((name) => this.now.edits[name]!.conflict);
    this.update({ edits: names.reduce(without, this.now.edits) });
    this.press({ intent: "save" });
  }

  say(answer: FormState): void {
    this.update({ answer });
  }

  /** Posts all that is waiting. After a failure, it starts with the very request that failed. */
  async save(): Promise<void> {
    clearTimeout(this.timer);
    if (this.running) return;
    this.running = true;
    while ((this.underWay ??= this.nextRequest())) {
      const request = this.underWay;
      const answer = await postDraft(this.now.draft.id, request.body);
      if (typeof answer === "string") {
        this.update({ failure: answer });
        if (answer !== "gone") this.saveIn(retryMs);
        break;
      }
      this.underWay = undefined;
      this.take(request, answer);
    }
    this.running = false;
  }

  private saveIn(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.save(), ms);
  }

  private storedOf(draft: EditorState): Snapshot["stored"] {
    return { ...draft.details, ...rowFields(draft, this.texts.f) };
  }

  private update(changes: Partial<Snapshot>): void {
    this.now = { ...this.now, ...changes };
    for (const listener of this.listeners) listener();
  }

  private dropSteps(which: (step: Step) => boolean, error: string): void {
    const { steps, answer } = this.now;
    if (steps.some(which))
      this.update({
        steps: steps.filter((step) => !which(step)),
        answer: { error: answer.error ?? error },
      });
  }

  private nextRequest(): Request | undefined {
    const { draft, edits } = this.now;
    const sent = textsOf(edits, "typed");
    const typing = Object.keys(sent).length > 0;
    if (!typing && Object.keys(textsOf(edits, "refused")).length > 0)
      this.dropSteps(leaves, this.texts.correctFirst);
    const [next] = this.now.steps;
    const step = typing && next?.intent !== "overwrite" ? undefined : next;
    if (!typing && !step) return undefined;
    const seen = Object.fromEntries(Object.keys(sent).map((name) => [name, edits[name]!.seen]));
    const intent = step ? [step.intent, step.target, step.detail].join(":") : "save";
    const place = { version: String(draft.version), page: String(draft.page) };
    return {
      sent,
      step,
      body: bodyOf({ ...place, ...sent, ...step?.fields, intent, seen: JSON.stringify(seen) }),
    };
  }

  private take({ sent, step }: Request, answer: Answer): void {
    const { state, shown, redirect } = answer;
    const { draft, stored, edits, steps } = this.now;
    const done = { failure: undefined, steps: steps.filter((one) => one !== step) };
    if (shown) {
      const after = this.storedOf(shown.draft);
      const focused = document.activeElement?.getAttribute("name") ?? undefined;
      const kept = afterSaving(edits, { sent, before: stored, after, focused });
      // What was refused for the draft as a whole, such as too large a rebate, may do now.
      const said = state.error ? state : step ? {} : this.now.answer.values ? {} : this.now.answer;
      this.update({
        ...done,
        draft: shown.draft,
        stored: after,
        edits: retried(kept, ({ error }) => !error),
        answer: said,
      });
      if (shown.draft.version > draft.version + 1 && !step?.fields)
        this.dropSteps(closes, this.texts.changed);
    } else if (redirect) {
      this.update(done);
    } else {
      const errors = state.fieldErrors ?? {};
      const onField = Object.keys(errors).some((name) => name in sent);
      this.update({
        ...done,
        edits: afterRefusal(edits, sent, errors, Boolean(state.conflict)),
        answer: onField ? {} : state,
      });
    }
    step?.then?.(answer);
  }
}
