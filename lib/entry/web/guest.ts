// The wrappers of what a quote's link opens. They hand over a guest, as the others do an actor.
import type { ReactNode } from "react";
import { z } from "zod";
import { openLink } from "@/lib/desk/quotes/guests/open-link";
import type { Guest } from "@/lib/desk/quotes/base/guest";
import { NotFoundError, UserError } from "@/lib/formats/errors";
import type { FormAction, Outcome } from "@/lib/platform/forms/state";
import { answer, readPosted, runOnce } from "./action";
import { respondWith, textAnswer, type Download } from "./download";
import { whenMissing } from "./guard";
import { publicPage, type Page } from "./page";
import { clientAddress, setStatus } from "./request";
import { loadWords } from "./words";
import type { MessageKey } from "@/lib/formats/i18n/translator";
import type { Words } from "@/lib/formats/i18n/words";

/** A link that was revoked, has ended or never was: one answer for all three. */
export function refusalOf(
  error: unknown,
  dead: MessageKey = "replies.link.dead",
): { status: number; refusal: UserError } {
  if (error instanceof UserError) return { status: 429, refusal: error };
  if (!(error instanceof NotFoundError)) throw error;
  return { status: 404, refusal: new UserError(dead) };
}

export function guestPage(
  render: (context: Words & { guest: Guest; token: string }) => Promise<ReactNode>,
  refuse: (reason: string) => ReactNode,
): Page {
  return publicPage(async ({ query: { token = "" }, ...words }) => {
    try {
      return await render({ ...words, token, guest: await openLink(token, clientAddress()) });
    } catch (error) {
      const { status, refusal } = refusalOf(error);
      setStatus(status);
      return refuse(words.t(refusal.key, refusal.values));
    }
  });
}

export function guestDownload(
  produce: (guest: Guest, query: URLSearchParams) => Promise<Download>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    const query = new URL(request.url).searchParams;
    const token = query.get("token") ?? "";
    try {
      return respondWith(await produce(await openLink(token, clientAddress()), query));
    } catch (error) {
      const { status, refusal } = refusalOf(error);
      return textAnswer((await loadWords()).t(refusal.key, refusal.values), status);
    }
  };
}

/** The form posts the link's token as `token`. */
export function guestAction<Input>(
  schema: z.ZodType<Input>,
  handle: (context: { guest: Guest; input: Input }) => Promise<Outcome | void>,
): FormAction {
  return async (_previous, data) => {
    const posted = readPosted(data);
    const token = z.string().catch("").parse(posted.token);
    return answer(posted, schema, ({ input }) =>
      openLink(token, clientAddress())
        .then((guest) => runOnce(guest.linkHash, posted, () => handle({ guest, input })))
        .catch(
          whenMissing(() => {
            throw new UserError("replies.link.dead");
          }),
        ),
    );
  };
}
