import { LoaderCircle } from "lucide";
import type { ComponentProps, ReactNode } from "react";
import { buttonClass, type Variant } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { closingIntents, type Intent } from "@/lib/desk/quotes/editor/intents";
import { useEditor } from "./editor-context";

interface Props extends ComponentProps<"button"> {
  intent: Intent;
  target?: string | number;
  detail?: string | number;
  variant?: Variant;
}

/** A button of the editor. They all post the one form, so none of them loses what was typed. */
export function IntentButton(props: Props): ReactNode {
  const {
    intent,
    target,
    detail,
    variant = "secondary",
    className = "",
    children,
    ...button
  } = props;
  const { steps } = useEditor();
  const slow = intent === "copy" || closingIntents.some((one) => one === intent);
  const busy = slow && steps.some((step) => step.intent === intent);
  return (
    <button
      name="intent"
      value={[intent, target, detail].filter((part) => part !== undefined).join(":")}
      aria-disabled={busy || undefined}
      onClick={(event) => busy && event.preventDefault()}
      className={`${buttonClass(variant)} ${className}`}
      {...button}
    >
      {busy && <Icon of={LoaderCircle} className="animate-spin" />}
      {children}
    </button>
  );
}
