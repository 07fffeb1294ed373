import { notFound } from "next/navigation";
import type { z } from "zod";
import { MAX_FILE_BYTES } from "@/lib/formats/files/limits";
import type { Query } from "@/lib/formats/url";
import type { Audience } from "@/lib/platform/auth/actor";
import type { FormState, Outcome } from "@/lib/platform/forms/state";
import { handleForm, readPosted, runOnce } from "./action";
import { guarded, whenMissing, type RouteContext } from "./guard";

/** What a page's script gets back. `shown` is absent when the form was refused, or leads elsewhere. */
export interface ScriptAnswer<Shown> {
  state: FormState;
  redirect?: string | undefined;
  shown?: Shown;
}

/** The check that Next makes for an action: the page that posts is one of this host's. */
function comesFromOwnPage({ headers }: Request): boolean {
  const host = headers.get("x-forwarded-host")?.split(",")[0]?.trim() ?? headers.get("host");
  const origin = headers.get("origin") ?? "";
  return URL.canParse(origin) && new URL(origin).host === host;
}

/**
 * A form about the record in the address, posted by its page's script. It is checked and run as an action is, but answers with what
 * `show` gives, and does not draw the whole page again.
 */
export function scriptPost<A extends Audience, Input, Result extends Outcome, Shown>(
  audience: A,
  schema: z.ZodType<Input>,
  handle: (context: RouteContext<A> & { input: Input }) => Promise<Result>,
  show: (context: RouteContext<A>, outcome: Result) => Promise<Shown>,
): (request: Request, context: { params: Promise<Query> }) => Promise<Response> {
  async function respond(request: Request, context: RouteContext<A>): Promise<Response> {
    if (!comesFromOwnPage(request)) return new Response(null, { status: 403 });
    const length = Number(request.headers.get("content-length") ?? Infinity);
    if (length > MAX_FILE_BYTES) return new Response(null, { status: 413 });
    const data = await request.formData().catch(() => undefined);
    if (!data) return new Response(null, { status: 400 });
    const posted = { ...readPosted(data), id: context.params.id };
    const { state, outcome } = await handleForm(
      posted,
      schema,
      context,
      (input) =>
        runOnce(context.actor.id, posted, () => handle({ ...context, input })) as Promise<Result>,
    );
    const shown = outcome && !outcome.redirect ? await show(context, outcome) : undefined;
    const answer: ScriptAnswer<Shown> = { state, redirect: outcome?.redirect, shown };
    return Response.json(answer, { headers: { "Cache-Control": "private, no-store" } });
  }
  return async (request, { params }) =>
    guarded(audience, { params: await params, query: {} }, (context) =>
      respond(request, context),
    ).catch(whenMissing(notFound));
}
