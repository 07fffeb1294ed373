import type { ReactNode } from "react";
import { FieldGrid } from "@/components/form/field-grid";
import { Input } from "@/components/form/fields";
import { listSites } from "@/lib/desk/machines/sites";
import { pageWords } from "@/lib/entry/web/words";
import type { Actor } from "@/lib/platform/auth/actor";

interface Props {
  actor: Actor;
  /** Whose sites are offered. */
  accountId: string | undefined;
  start: Partial<Record<"site" | "tag" | "name", string | undefined>>;
}

/** What `placeSchema` reads. */
export async function PlaceFields({ actor, accountId, start }: Props): Promise<ReactNode> {
  const { t } = pageWords();
  const sites = accountId ? await listSites(actor, accountId) : [];
  return (
    <>
      <FieldGrid>
        <Input
          name="site"
          label={t("machines.site.title")}
          hint={t("machines.site.hint")}
          list="sites"
          defaultValue={start.site}
        />
        <Input
          name="tag"
          label={t("machines.tag")}
          hint={t("machines.tagHint")}
          defaultValue={start.tag}
          required
        />
      </FieldGrid>
      <datalist id="sites">
        {sites.map(({ id, name }) => name && <option key={id} value={name} />)}
      </datalist>
      <Input name="name" label={t("machines.nameOptional")} defaultValue={start.name} />
    </>
  );
}
