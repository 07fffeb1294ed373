import { FileDown } from "lucide";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { PageHeader } from "@/components/ui/page-header";
import type { Paper } from "@/lib/formats/paper/paper";
import { palette } from "@/lib/formats/drawing/figure";
import { pageWords } from "@/lib/entry/web/words";
import { PaperView } from "./paper-view";
import { PrintButton } from "./print-button";

interface Props {
  /** In the reader's language, which may not be the paper's. */
  title: string;
  paper: Paper;
  back: { href: string; label: string };
  pdfHref: string;
  /** Shown between the toolbar and the paper, on screen only. */
  children?: ReactNode;
}

/** Every sign but a letter or digit is escaped, so that a name stays text in a style sheet. */
function cssString(text: string): string {
  return `"${text.replace(/[^a-z\d]/giu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `)}"`;
}

function pageRule({ title, reference, marks, paging }: Paper): string {
  const font = `font: 7.5pt "Inter Variable", sans-serif; color: ${palette.muted}`;
  const name = cssString([title, reference, ...marks].join(" · "));
  const number = `${cssString(`${paging.page} `)} counter(page) ${cssString(` ${paging.of} `)} counter(pages)`;
  return `@page { size: A4; margin: 14mm 14mm 16mm;
    @bottom-left { content: ${name}; ${font} }
    @bottom-right { content: ${number}; white-space: nowrap; ${font} } }`;
}

export function PrintPage({ title, paper, back, pdfHref, children }: Props): ReactNode {
  const { t } = pageWords();
  return (
    <>
      <style>{pageRule(paper)}</style>
      <div className="mx-auto grid w-full max-w-[210mm] grid-cols-1 gap-4 print:hidden">
        <PageHeader title={title} back={back}>
          <PrintButton label={t("documents.toolbar.print")} />
          <ButtonLink href={pdfHref} variant="primary" file>
            <Icon of={FileDown} />
            {t("documents.toolbar.pdf")}
          </ButtonLink>
        </PageHeader>
        {children}
      </div>
      <PaperView paper={paper} />
    </>
  );
}
