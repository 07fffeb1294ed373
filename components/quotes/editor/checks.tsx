import { RefreshCw } from "lucide";
import type { ReactNode } from "react";
import { Input } from "@/components/form/fields";
import type { Approval } from "@/components/quotes/state/checks";
import { useEditor } from "@/components/quotes/state/editor-context";
import { IntentButton } from "@/components/quotes/state/intent";
import { Icon } from "@/components/ui/icon";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";

function ApprovalStep({ step, remark }: Approval): ReactNode {
  const { t } = useEditor();
  return (
    <div className="grid gap-2 pt-1">
      <p>
        {remark} {t(`editor.approval.${step}`)}
      </p>
      {step !== "wait" && (
        <div className="flex flex-wrap items-start gap-2 text-ink">
          <Input
            name="comment"
            label={t("editor.approval.comment")}
            placeholder={t("editor.approval.comment")}
            labelHidden
            className="max-w-xl flex-1 basis-56"
          />
          {step === "decide" && (
            <IntentButton intent="refuse">{t("editor.approval.refuse")}</IntentButton>
          )}
          {step !== "ask" && (
            <IntentButton intent="approve" variant={step === "decide" ? "primary" : "secondary"}>
              {t("editor.approval.approve")}
            </IntentButton>
          )}
        </div>
      )}
    </div>
  );
}

/** All that is left to settle, in one place. */
export function Checks(): ReactNode {
  const {
    t,
    draft: { checks, approval },
  } = useEditor();
  const pending = approval?.step === "approved" ? null : approval;
  return (
    <>
      {(checks.length > 0 || pending) && (
        <section id="checks" aria-label={t("editor.checks")}>
          <Notice tone={pending || checks.some(({ blocks }) => blocks) ? "warn" : "neutral"}>
            <h2 className="font-semibold">{t("editor.checks")}</h2>
            <ul className="list-disc pl-4">
              {checks.map(({ text, link, reprice }) => (
                <li key={text}>
                  {text}{" "}
                  {link && (
                    <Link href={link.href} className="underline">
                      {link.text}
                    </Link>
                  )}
                  {reprice && (
                    <IntentButton intent="reprice" variant="quiet">
                      <Icon of={RefreshCw} />
                      {t("editor.reprice")}
                    </IntentButton>
                  )}
                </li>
              ))}
              {pending?.reasons.map((reason) => (
                <li key={reason}>{reason}</li>
              ))}
            </ul>
            {pending && <ApprovalStep {...pending} />}
          </Notice>
        </section>
      )}
      {approval && !pending && <Notice tone="good">{t("editor.approval.approved")}</Notice>}
    </>
  );
}
