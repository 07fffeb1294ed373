import { randomUUID } from "node:crypto";
import type { ReactNode } from "react";
import type { Variant } from "@/components/ui/button";
import { renderingField, type FormAction } from "@/lib/platform/forms/state";
import { LiveForm, type LiveFormProps } from "./live-form";
import { Submit } from "./submit";

/** Hidden fields. They come back from the browser, so the action trusts them no more than others. */
type Hidden = Record<string, string | number | undefined>;

/** A form that works without JavaScript, and shows its action's answer. */
export function Form({
  values,
  children,
  ...props
}: LiveFormProps & { values?: Hidden }): ReactNode {
  return (
    <LiveForm {...props}>
      {Object.entries({ ...values, [renderingField]: randomUUID() }).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ""} />
      ))}
      {children}
    </LiveForm>
  );
}

interface ButtonProps {
  action: FormAction;
  values?: Hidden;
  variant?: Variant;
  /** The full name for a screen reader, where a row's button says only "Remove". */
  label?: string;
  children: ReactNode;
}

/** A form that is just one button. */
export function ActionButton({
  action,
  values,
  variant = "secondary",
  label,
  children,
}: ButtonProps): ReactNode {
  return (
    <Form action={action} values={values} className="inline-flex flex-col items-end gap-2">
      <Submit variant={variant} label={label}>
        {children}
      </Submit>
    </Form>
  );
}
