import { Send } from "lucide";
import type { ReactNode } from "react";
import { FileLink } from "@/components/attachments/file-link";
import { FilesField } from "@/components/attachments/files-field";
import { Checkbox, Input, TextArea } from "@/components/form/fields";
import { Submit } from "@/components/form/submit";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { quoteLimits } from "@/lib/desk/quotes/base/limits";
import type { LetterView } from "@/lib/desk/quotes/queries/get-letter";
import { pageWords } from "@/lib/entry/web/words";

interface Props {
  id: string;
  letter: LetterView;
  draft: boolean;
}

function Enclosures({ id, letter: { files, offersSheets } }: Omit<Props, "draft">): ReactNode {
  const { t } = pageWords();
  const paper = (path: string, name: string): ReactNode => (
    <a href={`/quotes/${id}/${path}`} target="_blank" className="link w-fit py-0.5">
      {name}
    </a>
  );
  return (
    <fieldset className="grid min-w-0 grid-cols-1 gap-1">
      <legend className="pb-1 font-medium">
        {t(canMail() ? "letter.enclosed" : "letter.toEnclose")}
      </legend>
      {paper("pdf", t("letter.pdf"))}
      {offersSheets &&
        (canMail() ? (
          <Checkbox name="sheets" label={t("quotes.sent.sheet")} />
        ) : (
          paper("sheet/pdf", t("quotes.sent.sheet"))
        ))}
      {files.map((file) =>
        canMail() ? (
          <Checkbox key={file.id} name={`attach.${file.id}`} label={file.name} checked />
        ) : (
          <FileLink key={file.id} file={file} />
        ),
      )}
    </fieldset>
  );
}

/** When there is someone to send to, Send has the focus, and Enter sends. */
export function LetterFields({ id, letter, draft }: Props): ReactNode {
  const { t } = pageWords();
  const { to, cc, contacts } = letter;
  const others = contacts
    .map(({ email }) => email)
    .filter((email) => ![...to, ...cc].includes(email));
  return (
    <Card>
      <Input
        name="to"
        label={t("letter.to")}
        inputMode="email"
        hint={t("letter.toHint", { max: quoteLimits.recipients })}
        defaultValue={to.join(", ")}
        autoFocus={to.length === 0}
        list="contacts"
      />
      <Input
        name="cc"
        label={t("letter.cc")}
        inputMode="email"
        defaultValue={cc.join(", ")}
        list="contacts"
      />
      <datalist id="contacts">
        {others.map((email) => (
          <option key={email} value={email} />
        ))}
      </datalist>
      <TextArea name="note" label={t("letter.note")} rows={4} />
      <Enclosures {...{ id, letter }} />
      {canMail() && (
        <>
          <FilesField label={t("letter.moreFiles")} />
          <div className="flex flex-wrap items-center gap-2">
            <Submit autoFocus={to.length > 0}>
              <Icon of={Send} />
              {t("editor.send")}
            </Submit>
            {draft && (
              <Submit variant="quiet" name="unmailed" value="on">
                {t("letter.unmailed")}
              </Submit>
            )}
          </div>
        </>
      )}
    </Card>
  );
}
