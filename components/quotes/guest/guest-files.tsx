import type { ReactNode } from "react";
import { FileLink } from "@/components/attachments/file-link";
import { Card } from "@/components/ui/card";
import type { ListedFile } from "@/lib/desk/quotes/attachments/get-files";
import { pageWords } from "@/lib/entry/web/words";

export function GuestFiles({ files, token }: { files: ListedFile[]; token: string }): ReactNode {
  const own = files.filter(({ questionId }) => !questionId);
  if (own.length === 0) return null;
  return (
    <Card title={pageWords().t("attachments.title")}>
      <div>
        {own.map((file) => (
          <FileLink key={file.id} {...{ file, token }} />
        ))}
      </div>
    </Card>
  );
}
