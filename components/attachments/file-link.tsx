import { Image, Paperclip } from "lucide";
import type { ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import type { ListedFile } from "@/lib/desk/quotes/attachments/get-files";
import { guestQuotePath } from "@/lib/desk/quotes/delivery/quote-links";
import { pageWords } from "@/lib/entry/web/words";
import { href } from "@/lib/formats/url";

/** `token` is a guest's. */
export function FileLink({
  file,
  token,
}: {
  file: ListedFile;
  token?: string | undefined;
}): ReactNode {
  const { t } = pageWords();
  const { id, name, mimeType, sizeBytes } = file;
  const address = token
    ? href(`${guestQuotePath}/attachment`, { token, id })
    : `/attachments/${id}`;
  return (
    <p className="flex min-w-0 items-start gap-1.5 py-0.5">
      <Icon
        of={mimeType.startsWith("image/") ? Image : Paperclip}
        className="mt-0.5 size-4 shrink-0 text-muted"
      />
      <span className="min-w-0">
        <a href={address} className="link wrap-anywhere">
          {name}
        </a>{" "}
        <span className="text-xs whitespace-nowrap text-muted">
          {t("attachments.size", { kilobytes: Math.ceil(sizeBytes / 1024) })}
        </span>
      </span>
    </p>
  );
}
