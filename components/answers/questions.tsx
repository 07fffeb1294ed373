import type { ReactNode } from "react";
import { Input, TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Submit } from "@/components/form/submit";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { listQuestions, type Question } from "@/lib/desk/answers/questions";
import { canMail } from "@/lib/desk/mail/queue-mail";
import type { Guest } from "@/lib/desk/quotes/guest";
import { view } from "@/lib/entry/web/view";
import type { Actor } from "@/lib/platform/auth/actor";
import type { FormAction } from "@/lib/platform/forms/state";

interface Props {
  party: Actor | Guest;
  quoteId: string;
  /** A guest's. */
  token?: string;
  /** For the customer's side. */
  ask?: FormAction;
  /** For staff. */
  reply?: FormAction;
}

function Exchange(props: { question: Question; reply?: FormAction }): ReactNode {
  const { t, f } = view();
  const { id, name, email, text, askedAt, reply, repliedBy, repliedAt } = props.question;
  const shownEmail = props.reply && email;
  return (
    <li className="grid grid-cols-1 gap-2 py-3 first:pt-0 last:pb-0">
      <div>
        <p className="whitespace-pre-line">{text}</p>
        <p className="text-xs text-muted">
          {`${shownEmail ? t("answers.byLink", { name }) : name} · ${f.dateTime(askedAt)}`}
        </p>
        {shownEmail && <p className="text-xs text-muted">{email}</p>}
      </div>
      {repliedAt ? (
        <div className="rounded-md bg-accent-soft px-3 py-2">
          <p className="whitespace-pre-line">{reply}</p>
          <p className="text-xs text-muted">{`${repliedBy} · ${f.dateTime(repliedAt)}`}</p>
        </div>
      ) : props.reply ? (
        <Form action={props.reply} values={{ id }} className="flex flex-col gap-2">
          <TextArea
            name="reply"
            label={t("answers.questions.reply")}
            hint={t(canMail() ? "answers.questions.mailed" : "answers.questions.notMailed")}
          />
          <Submit>{t("answers.questions.sendReply")}</Submit>
        </Form>
      ) : (
        <p>
          <Badge tone="warn">{t("answers.questions.waiting")}</Badge>
        </p>
      )}
    </li>
  );
}

export async function Questions({ party, quoteId, token, ask, reply }: Props): Promise<ReactNode> {
  const { t } = view();
  const questions = await listQuestions(party, quoteId);
  if (!ask && questions.length === 0) return null;
  return (
    <div id="questions" className="scroll-mt-20">
      <Card title={t("answers.questions.title")}>
        {questions.length > 0 && (
          <ol className="divide-y divide-line">
            {questions.map((question) => (
              <Exchange key={question.id} question={question} reply={reply} />
            ))}
          </ol>
        )}
        {ask && (
          <Form
            action={ask}
            values={token ? { token } : { id: quoteId }}
            summary={t("answers.questions.ask")}
          >
            <TextArea name="question" label={t("answers.questions.question")} rows={4} />
            {token && (
              <>
                <Input name="name" label={t("auth.setup.yourName")} autoComplete="name" required />
                <Input
                  name="email"
                  type="email"
                  label={t("answers.questions.email")}
                  autoComplete="email"
                  required
                />
              </>
            )}
            <Submit variant="secondary">{t("answers.questions.send")}</Submit>
          </Form>
        )}
      </Card>
    </div>
  );
}
