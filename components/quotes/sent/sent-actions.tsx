import { readCode } from "@/lib/engine";
import { Copy, Download, Ellipsis, Fan, FileText, List, Pencil, Printer, Repeat } from "lucide";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form/form";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { Menu } from "@/components/ui/menu";
import { pageWords } from "@/lib/entry/web/words";
import type { FormAction } from "@/lib/platform/forms/state";
import type { SentProps } from "@/components/quotes/answer/sent-props";

interface Props extends SentProps {
  exported: boolean;
  actions: Record<"revise" | "copy" | "orderAgain", FormAction>;
}

/** The buttons at the head of a sent quote. The next step for it comes last. */
export function SentActions({ actor, quote, document, exported, actions }: Props): ReactNode {
  const { t } = pageWords();
  const { id, version, status } = quote;
  const [staff, ordered] = [actor.role !== "customer", status === "accepted"];
  const paper = (path: "print" | "bom" | "sheet", icon: typeof List): ReactNode => (
    <ButtonLink href={`/quotes/${id}/${path}`} variant="menu">
      <Icon of={icon} />
      {t(`quotes.sent.${path}`)}
    </ButtonLink>
  );
  return (
    <>
      <Menu side="header" label={t("editor.more")} button={<Icon of={Ellipsis} />}>
        {paper("print", Printer)}
        {paper("bom", List)}
        {document.drives.length > 0 && paper("sheet", FileText)}
        {ordered &&
          document.lines.some(({ part }) => part && readCode(part, "belt")?.kind === "belt") && (
            <ButtonLink href={`/machines/new?order=${id}`} variant="menu">
              <Icon of={Fan} />
              {t("machines.keep")}
            </ButtonLink>
          )}
      </Menu>
      <ButtonLink href={`/quotes/${id}/pdf`} file>
        <Icon of={Download} />
        {t("quotes.sent.pdf")}
      </ButtonLink>
      {staff && !ordered && (
        <ActionButton action={actions.copy} values={{ id }}>
          <Icon of={Copy} />
          {t("quotes.sent.copy")}
        </ActionButton>
      )}
      {staff && !exported && status !== "superseded" && (
        <ActionButton
          action={actions.revise}
          values={{ id, version }}
          variant={status === "expired" ? "primary" : "secondary"}
        >
          <Icon of={Pencil} />
          {t("quotes.sent.revise")}
        </ActionButton>
      )}
      {ordered && (
        <ActionButton action={actions.orderAgain} values={{ id }} variant="primary">
          <Icon of={Repeat} />
          {t("ordering.again.button")}
        </ActionButton>
      )}
      {!staff && status === "sent" && (
        <a href="#answer" className="button button-primary xl:hidden">
          {t("quotes.answer.jump")}
        </a>
      )}
    </>
  );
}
