import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import type { DraftView } from "@/lib/desk/quotes/editor/get-draft";
import { pageWords } from "@/lib/entry/web/words";
import { intlLocales } from "@/lib/formats/i18n/locales";
import type { Staff } from "@/lib/platform/auth/actor";

interface Props {
  actor: Staff;
  draft: DraftView;
}

/** What would be missing or wrong on the customer's copy, without stopping it from going out. */
export function DraftChecks({ actor, draft }: Props): ReactNode {
  const { t, locale } = pageWords();
  const { account, vatDoubt } = draft;
  const gaps = draft.gaps.filter((gap) => gap !== "paymentTerms");
  const billed = account.addresses.some(({ kind }) => kind === "billing");
  // A missing VAT number is an obstacle, and is said with those.
  const doubt = vatDoubt === "noNumber" ? undefined : vatDoubt;
  if (draft.gaps.length === 0 && billed && !doubt) return null;
  const list = new Intl.ListFormat(intlLocales[locale]).format(
    gaps.map((gap) => t(`settings.gaps.${gap}`)),
  );
  const link = (href: string, text: string): ReactNode => (
    <Link href={href} className="underline">
      {text}
    </Link>
  );
  const toAccount = (text: string): ReactNode => link(`/accounts/${account.id}`, text);
  return (
    <Notice tone="warn">
      <p className="font-medium">{t("quotes.checks.title")}</p>
      <ul className="list-disc pl-4">
        {gaps.length > 0 && (
          <li>
            {t("quotes.checks.company", { list })}{" "}
            {actor.role === "manager"
              ? link("/settings", t("quotes.checks.settings"))
              : t("quotes.checks.askManager")}
          </li>
        )}
        {draft.gaps.includes("paymentTerms") && <li>{t("quotes.checks.paymentTerms")}</li>}
        {!billed && <li>{toAccount(t("quotes.editor.noAddress"))}</li>}
        {doubt && (
          <li>
            {t(`accounts.vatDoubts.${doubt}`)} {toAccount(t("quotes.checks.account"))}
          </li>
        )}
      </ul>
    </Notice>
  );
}
