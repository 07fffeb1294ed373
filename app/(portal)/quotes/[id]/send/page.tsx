import { Form } from "@/components/form/form";
import { LetterFields } from "@/components/quotes/letter/letter-fields";
import { LetterPreview } from "@/components/quotes/letter/letter-preview";
import { KeptRefusal } from "@/components/form/kept-refusal";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { canMail } from "@/lib/desk/mail/queue-mail";
import { isDraft } from "@/lib/desk/quotes/base/status";
import { getLetter } from "@/lib/desk/quotes/queries/get-letter";
import { getQuote } from "@/lib/desk/quotes/queries/get-quote";
import { page } from "@/lib/entry/web/page";
import { sendAgain, sendDraft } from "../../delivery-actions";

export default page("staff", async ({ actor, t, params: { id } }) => {
  const [quote, letter] = await Promise.all([getQuote(actor, id), getLetter(actor, id)]);
  const { status, version, title, accountName } = quote;
  const draft = isDraft(status);
  const { subject, around, to, cc, replyTo, amounts } = letter;
  const handOff = {
    copy: t("letter.copy"),
    copied: t("replies.link.copied"),
    open: t("letter.mailProgram"),
  };
  const ready = draft ? canMail() : status === "sent";
  return (
    <>
      <PageHeader
        title={t("letter.title", { account: accountName })}
        lead={
          ready &&
          t(!canMail() ? "quotes.delivery.noServer" : draft ? "letter.lead" : "letter.leadAgain")
        }
        back={{ href: `/quotes/${id}`, label: title }}
      />
      <KeptRefusal />
      {ready ? (
        <Form
          action={draft ? sendDraft : sendAgain}
          values={{ id, version, amounts }}
          className="grid items-start gap-6 lg:grid-cols-2"
        >
          <LetterFields {...{ id, letter, draft }} />
          <LetterPreview
            {...{ subject, around }}
            start={{ to: to.join(", "), cc: cc.join(", ") }}
            handOff={canMail() ? undefined : handOff}
          >
            {canMail() && <p className="text-xs text-muted">{t("letter.replyTo", { replyTo })}</p>}
          </LetterPreview>
        </Form>
      ) : (
        <Notice tone="neutral">{t("letter.notOpen")}</Notice>
      )}
    </>
  );
});
