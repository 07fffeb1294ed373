import { Download } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import { tableFormats } from "@/lib/formats/files/write-table";
import { href } from "@/lib/formats/url";
import { pageWords } from "@/lib/entry/web/words";

export function ExportLinks({ path, list }: { path: string; list?: number }): ReactNode {
  const { t } = pageWords();
  return (
    <p className="flex flex-wrap items-center gap-x-4 gap-y-1 text-muted">
      <span className="flex items-center gap-1.5">
        <Icon of={Download} className="size-4" />
        {t(list ? "prices.lists.export" : "prices.exportAll")}
      </span>
      {tableFormats.map((format) => (
        <a key={format} href={href(path, { format, list })} className="link py-0.5">
          {t(`files.formats.${format}`)}
        </a>
      ))}
    </p>
  );
}
