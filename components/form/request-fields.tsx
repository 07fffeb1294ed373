import type { ReactNode } from "react";
import type { Translate } from "@/lib/formats/i18n/translator";
import { LONGEST_REQUEST, MOST_ITEMS, requestFileLimits } from "@/lib/formats/requests/limits";
import { Input, TextArea } from "./fields";

/** A customer's message, pasted or as a file: what `requestFields` reads. */
export function RequestFields({ t }: { t: Translate }): ReactNode {
  return (
    <>
      <TextArea
        name="paste"
        label={t("requests.field")}
        hint={t("requests.hint", { items: MOST_ITEMS, characters: LONGEST_REQUEST })}
        rows={5}
      />
      <Input
        name="file"
        type="file"
        accept=".eml,.msg,.pdf,.txt,.csv,.tsv,.xlsx,.xlsm,.xlsb,.xls,.ods"
        label={t("requests.fileField")}
        hint={t("requests.fileHint", requestFileLimits)}
      />
    </>
  );
}
