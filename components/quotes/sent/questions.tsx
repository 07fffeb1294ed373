import type { ReactNode } from "react";
import { FileLink } from "@/components/attachments/file-link";
import { FilesField } from "@/components/attachments/files-field";
import type { ListedFile } from "@/lib/desk/quotes/attachments/get-files";
import { Fold, Input, TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { listQuestions, type Question } from "@/lib/desk/quotes/questions/questions";
import { canMail } from "@/lib/desk/mail/queue-mail";
import type { Guest } from "@/lib/desk/quotes/base/guest";
import { pageWords } from "@/lib/entry/web/words";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  party: Actor | Guest;
  quoteId: string;
  files: ListedFile[];
  /** A guest's. */
  token?: string;
  /** For the customer's side. */
  ask?: FormAction;
  /** For staff. */
  reply?: FormAction;
}

function Exchange(
  props: Pick<Props, "files" | "token" | "reply"> & { question: Question },
): ReactNode {
  const { t, f } = pageWords();
  const { id, name, email, text, askedAt, reply, repliedBy, repliedAt } = props.question;
  const shownEmail = props.reply && email;
  const filesOf = (isReply: boolean): ReactNode =>
    props.files
      .filter(({ questionId, createdAt }) => questionId === id && createdAt > askedAt === isReply)
      .map((file) => <FileLink key={file.id} file={file} token={props.token} />);
  return (
    <li className="grid grid-cols-1 gap-2 py-3 first:pt-0 last:pb-0">
      <div>
        <p className="whitespace-pre-line">{text}</p>
        {filesOf(false)}
        <p className="text-xs text-muted">
          {`${shownEmail ? t("replies.byLink", { name }) : name} · ${f.dateTime(askedAt)}`}
        </p>
        {shownEmail && <p className="text-xs text-muted">{email}</p>}
      </div>
      {repliedAt ? (
        <div className="rounded-md bg-accent-soft px-3 py-2">
          <p className="whitespace-pre-line">{reply}</p>
          {filesOf(true)}
          <p className="text-xs text-muted">{`${repliedBy} · ${f.dateTime(repliedAt)}`}</p>
        </div>
      ) : props.reply ? (
        <Form action={props.reply} values={{ id }} className="flex flex-col gap-2">
          <TextArea
            name="reply"
            label={t("replies.questions.reply")}
            hint={t(canMail() ? "replies.questions.mailed" : "replies.questions.notMailed")}
          />
          <Fold summary={t("attachments.add")} names={["files"]}>
            <FilesField />
          </Fold>
          <Submit>{t("replies.questions.sendReply")}</Submit>
        </Form>
      ) : (
        <p>
          <Badge tone="warn">{t("replies.questions.waiting")}</Badge>
        </p>
      )}
    </li>
  );
}

export async function Questions({
  party,
  quoteId,
  files,
  token,
  ask,
  reply,
}: Props): Promise<ReactNode> {
  const { t } = pageWords();
  const questions = await listQuestions(party, quoteId);
  if (!ask && questions.length === 0) return null;
  return (
    <div id="questions" className="scroll-mt-20">
      <Card title={t("replies.questions.title")}>
        {questions.length > 0 && (
          <ol className="divide-y divide-line">
            {questions.map((question) => (
              <Exchange key={question.id} {...{ question, files, token, reply }} />
            ))}
          </ol>
        )}
        {ask && (
          <Form
            action={ask}
            values={token ? { token } : { id: quoteId }}
            summary={t("replies.questions.ask")}
          >
            <TextArea name="question" label={t("replies.questions.question")} rows={4} />
            <FilesField />
            {token && (
              <>
                <Input name="name" label={t("auth.setup.yourName")} autoComplete="name" required />
                <Input
                  name="email"
                  type="email"
                  label={t("replies.questions.email")}
                  autoComplete="email"
                  required
                />
              </>
            )}
            <Submit variant="secondary">{t("replies.questions.send")}</Submit>
          </Form>
        )}
      </Card>
    </div>
  );
}
