import type { DesignDetail } from "@/lib/desk/designs/get-design";
import { letterhead, wordsOf, type Stationery } from "./letterhead";
import type { Paper } from "@/lib/formats/paper/paper";

export interface DesignDocument extends Stationery {
  design: Pick<DesignDetail, "name" | "revision" | "latestRevision" | "createdAt" | "snapshot">;
  customerName: string;
}

/** The top and foot of any paper made from a design. */
export function designHead(document: DesignDocument): Omit<Paper, "title" | "blocks"> {
  const { t, f } = wordsOf(document);
  const { name, revision, latestRevision, createdAt } = document.design;
  const replaced = t("documents.replaced", { revision: latestRevision });
  return {
    ...letterhead(document, revision < latestRevision ? [replaced] : []),
    reference: t("documents.reference", { name, revision }),
    facts: [
      [t("documents.date"), f.date(createdAt)],
      [t("documents.customer"), document.customerName],
    ],
  };
}
