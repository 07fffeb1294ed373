import { unstable_isUnrecognizedActionError, unstable_rethrow } from "next/navigation";
import { startTransition, useActionState, useRef, type SubmitEvent } from "react";
import { requestFormReset } from "react-dom";
import { retryField, type FormAction, type FormState } from "@/lib/platform/forms/state";
import { postToNewBuild } from "./new-build";
import { watchTyping } from "./typed-ahead";

interface Delivery {
  state: FormState;
  /** The form's `action`, which the browser posts by itself until the scripts have loaded. */
  post: (data: FormData) => void;
  onSubmit: (event: SubmitEvent<HTMLFormElement>) => void;
  /** Presses the same button again. */
  retry: () => void;
}

interface Attempt {
  form: HTMLFormElement;
  button: HTMLElement | null;
  data: FormData;
}

/**
 * Sends a form to its action. Left to React, a request that fails replaces the page and the form is
 * reset; here the fields stay as they are, chosen files and passwords included.
 */
export function useDelivery(action: FormAction, initial: FormState): Delivery {
  const [served, post] = useActionState(action, initial);
  const last = useRef<Attempt>(null);

  async function deliver(previous: FormState, attempt: Attempt): Promise<FormState> {
    const { form, button, data } = attempt;
    const { undelivered } = previous;
    if (undelivered) data.set(retryField, "1");
    try {
      if (undelivered === "updated" || undelivered === "changed") {
        const posted = await postToNewBuild(form, button, data);
        return { ...previous, undelivered: posted ? undefined : "changed" };
      }
      const answer = await action({}, data);
      startTransition(() => requestFormReset(form));
      return answer;
    } catch (error) {
      unstable_rethrow(error);
      const updated = unstable_isUnrecognizedActionError(error);
      return { ...previous, undelivered: updated ? "updated" : "failed" };
    }
  }
  const [state, send] = useActionState(deliver, served);

  return {
    state,
    post,
    onSubmit(event) {
      event.preventDefault();
      const [form, button] = [event.currentTarget, event.nativeEvent.submitter];
      const attempt = { form, button, data: new FormData(form, button) };
      last.current = attempt;
      watchTyping(form);
      startTransition(() => send(attempt));
    },
    retry: () => last.current?.form.requestSubmit(last.current.button),
  };
}
