import { Download } from "lucide";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { pageWords } from "@/lib/entry/web/words";
import { href } from "@/lib/formats/url";

const formats = { xlsx: "xlsx", csv: "excel-csv" };

/** What one kind of list holds, and its template. */
export function Template({ list }: { list: "duties" | "survey" }): ReactNode {
  const { t } = pageWords();
  const title = t(`enquiries.${list}.title`);
  return (
    <section aria-label={title} className="grid gap-2">
      <h3 className="font-semibold">{title}</h3>
      <p>
        {t(`enquiries.${list}.needed`)} {t(`enquiries.${list}.optional`)}
      </p>
      <div className="flex flex-wrap gap-2">
        {(["xlsx", "csv"] as const).map((name) => (
          <ButtonLink
            key={name}
            href={href("/enquiries/template", { format: formats[name], list })}
            file
          >
            <Icon of={Download} />
            {t(`enquiries.template.${name}`)}
          </ButtonLink>
        ))}
      </div>
    </section>
  );
}
