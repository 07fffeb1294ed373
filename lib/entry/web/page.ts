import type { ReactNode } from "react";
import type { Audience } from "@/lib/platform/auth/actor";
import { guarded, readQuery, whenMissing, type RouteContext } from "./guard";
import { answerMissing } from "./missing-page";
import type { Query } from "@/lib/formats/url";
import { loadWords } from "./words";
import type { Words } from "@/lib/formats/i18n/words";

interface PageProps {
  params: Promise<Query>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export type Page = (props: PageProps) => Promise<ReactNode>;

/** Every page behind sign-in is made by this function. */
export function page<A extends Audience>(
  audience: A,
  render: (context: RouteContext<A>) => Promise<ReactNode> | ReactNode,
): Page {
  return async ({ params, searchParams }) => {
    const query = readQuery(Object.entries(await searchParams));
    return guarded(audience, { params: await params, query }, render).catch(
      whenMissing(answerMissing),
    );
  };
}

export function publicPage(
  render: (context: Words & { query: Query }) => Promise<ReactNode> | ReactNode,
): Page {
  return async ({ searchParams }) =>
    render({ ...(await loadWords()), query: readQuery(Object.entries(await searchParams)) });
}
