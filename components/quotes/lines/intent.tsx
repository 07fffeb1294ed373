import type { ComponentProps, ReactNode } from "react";
import { Submit } from "@/components/form/submit";
import type { Intent } from "@/lib/desk/quotes/editor/draft-form";

interface Props extends Pick<ComponentProps<typeof Submit>, "variant" | "label" | "children"> {
  intent: Intent;
  target?: string | number;
}

/** A button of the editor. They all post the one form, so none of them loses what was typed. */
export function IntentButton({
  intent,
  target,
  variant = "secondary",
  ...button
}: Props): ReactNode {
  const value = target === undefined ? intent : `${intent}:${target}`;
  return <Submit name="intent" value={value} variant={variant} {...button} />;
}
