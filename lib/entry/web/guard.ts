import { redirect } from "next/navigation";
import { belongsTo, type Audience, type Audiences } from "@/lib/platform/auth/actor";
import { NotFoundError } from "@/lib/formats/errors";
import { currentPath } from "./request";
import { currentActor } from "./visit";
import { asId, href, type Query } from "@/lib/formats/url";
import { loadWords } from "./words";
import type { Words } from "@/lib/formats/i18n/words";

/** A segment named `id` is always a UUID. */
export type Params = Query & { id: string };

export interface RouteContext<A extends Audience> extends Words {
  actor: Audiences[A];
  params: Params;
  query: Query;
}

/** Anonymous visitors are sent to sign in; to another role the address does not exist. */
export async function requireActor<A extends Audience>(audience: A): Promise<Audiences[A]> {
  const actor = await currentActor();
  if (!actor) {
    const path = currentPath();
    redirect(href("/sign-in", { next: path === "/" ? undefined : path }));
  }
  if (!belongsTo(actor, audience)) throw new NotFoundError();
  return actor;
}

const maxQueryValue = 500;

/** A name given more than once, as by a group of checkboxes, has its values joined by commas. */
export function readQuery(entries: Iterable<[string, string | string[] | undefined]>): Query {
  const query = new Map<string, string>();
  for (const [name, value] of entries) {
    query.set(name, [query.get(name) ?? [], value ?? []].flat().join());
  }
  return Object.fromEntries(
    // PostgreSQL text cannot hold a NUL.
    [...query].map(([name, value]) => [name, value.replaceAll("\0", "").slice(0, maxQueryValue)]),
  );
}

/** What pages and downloads share: the role check comes first. */
export async function guarded<A extends Audience, T>(
  audience: A,
  request: { params: Query; query: Query },
  run: (context: RouteContext<A>) => Promise<T> | T,
): Promise<T> {
  const [actor, words] = await Promise.all([requireActor(audience), loadWords()]);
  const { params, query } = request;
  if (params.id !== undefined && !asId(params.id)) throw new NotFoundError();
  return run({ ...words, actor, params: params as Params, query });
}

/** For `.catch()`: what to answer when the record or the address is not there for this actor. */
export function whenMissing<T>(answer: () => T): (error: unknown) => T {
  return (error) => {
    if (error instanceof NotFoundError) return answer();
    throw error;
  };
}
