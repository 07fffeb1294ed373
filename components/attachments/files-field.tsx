import type { ReactNode } from "react";
import { pageWords } from "@/lib/entry/web/words";
import { attachmentLimits } from "@/lib/formats/attachments/limits";
import { FilePicker } from "./file-picker";

/** What `filesField` reads. */
export function FilesField({ label }: { label?: string }): ReactNode {
  const { t } = pageWords();
  return (
    <FilePicker
      label={label ?? t("attachments.optional")}
      hint={t("attachments.hint", attachmentLimits)}
      tooLarge={t("attachments.refused.atOnce", attachmentLimits)}
      chooseAgain={t("attachments.chooseAgain")}
    />
  );
}
