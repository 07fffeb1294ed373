import { FileText, ListOrdered, Pencil } from "lucide";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import type { Actor } from "@/lib/platform/auth/actor";
import type { DesignDetail } from "@/lib/desk/designs/get-design";
import { reopenHref } from "@/lib/desk/sizing/reopen";
import { href } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";

export function DesignHeader(props: { actor: Actor; design: DesignDetail }): ReactNode {
  const { actor, design } = props;
  const { t, f } = pageWords();
  const { id, account, revision, latestRevision, archivedAt } = design;
  const older = revision < latestRevision;
  const paper = (name: string): string =>
    href(`/designs/${id}/${name}`, { revision: older ? revision : undefined });
  return (
    <>
      <PageHeader
        title={design.name}
        back={{ href: "/designs", label: t("common.nav.designs") }}
        badge={design.snapshot.kind === "checked" && <Badge>{t("designs.checked")}</Badge>}
        lead={
          <>
            {actor.role === "customer" ? (
              account.name
            ) : (
              <Link href={`/accounts/${account.id}`} className="link">
                {account.name}
              </Link>
            )}
            {` · ${t("designs.revision", { number: revision })} · ${f.date(design.createdAt)}`}
          </>
        }
      >
        <ButtonLink href={paper("bom")}>
          <Icon of={ListOrdered} />
          {t("designs.bom")}
        </ButtonLink>
        <ButtonLink href={paper("sheet")}>
          <Icon of={FileText} />
          {t("designs.sheet")}
        </ButtonLink>
        {!archivedAt && (
          <ButtonLink href={reopenHref(design, f)}>
            <Icon of={Pencil} />
            {t("designs.revise")}
          </ButtonLink>
        )}
      </PageHeader>
      {archivedAt && <Notice tone="warn">{t("designs.archivedNotice")}</Notice>}
      {older && (
        <Notice tone="warn">
          {t("designs.older", { number: revision, latest: latestRevision })}{" "}
          <Link href={`/designs/${id}`} className="link">
            {t("designs.seeLatest")}
          </Link>
        </Notice>
      )}
    </>
  );
}
