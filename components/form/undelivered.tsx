import type { ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import en from "@/lib/formats/i18n/messages/en/system/failure.json";
import fr from "@/lib/formats/i18n/messages/fr/system/failure.json";
import type { Undelivered } from "@/lib/platform/forms/state";

/** Drawn in the browser alone, with words of its own, since the server may be out of reach. */
export function UndeliveredNotice(props: { why: Undelivered; retry: () => void }): ReactNode {
  const { pending } = useFormStatus();
  const words = document.documentElement.lang === "fr" ? fr : en;
  return (
    <div className="col-span-full w-full">
      <Notice tone="warn" role="alert">
        {words.form[props.why]}
        <div className="pt-2">
          {props.why === "changed" ? (
            <a href={location.href} target="_blank" className="link">
              {words.form.openAgain}
            </a>
          ) : (
            <button
              type="button"
              aria-disabled={pending || undefined}
              onClick={pending ? undefined : props.retry}
              className={buttonClass("secondary")}
            >
              {words.retry}
            </button>
          )}
        </div>
      </Notice>
    </div>
  );
}
