import type { ReactNode } from "react";
import { PageHeader } from "@/components/ui/page-header";
import type { Actor } from "@/lib/platform/auth/actor";
import type { Translate } from "@/lib/formats/i18n/translator";
import type { Purpose } from "@/lib/desk/sizing-to-quote/purpose";
import { pageWords } from "@/lib/entry/web/words";

export function priceNote(
  t: Translate,
  actor: Actor,
  { account }: Pick<Purpose, "account">,
): string {
  if (actor.role === "customer") return t("sizing.prices.yoursNote");
  return account
    ? t("sizing.prices.accountNote", { name: account.name })
    : t("sizing.prices.listNote");
}

/** The page's title, or what is being revised or mended with the way back to it. */
export function PurposeHeader(props: {
  title: string;
  purpose: Purpose;
  children?: ReactNode;
}): ReactNode {
  const { revising, row, forMachine } = props.purpose;
  const { t } = pageWords();
  if (revising) {
    const { id, name } = revising.design;
    return (
      <PageHeader title={t("sizing.revising")} back={{ href: `/designs/${id}`, label: name }} />
    );
  }
  if (row) {
    const back = { href: `/enquiries/${row.enquiryId}`, label: row.fileName };
    return <PageHeader title={t("sizing.mending", { row: row.row, name: row.name })} back={back} />;
  }
  const back = forMachine && { href: `/machines/${forMachine.id}`, label: forMachine.tag };
  return (
    <PageHeader title={props.title} back={back}>
      {props.children}
    </PageHeader>
  );
}
