"use client";

import {
  createContext,
  useContext,
  useId,
  type ChangeEvent,
  type ComponentProps,
  type ReactNode,
} from "react";
import type { Option } from "@/components/ui/list";
import { FormStateContext } from "./live-form";

/** In a form that saves itself, the fields named in `values` show those, and report each change. */
export const SelfSavingContext = createContext<{
  values: Record<string, string>;
  type: (name: string, text: string) => void;
} | null>(null);

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

interface FieldProps {
  name: string;
  label: string;
  /** For a field in a table, whose column header says what it is. */
  labelHidden?: boolean;
  /** The unit of a bare figure: shown inside an input, and read out with its label. */
  unit?: string;
  hint?: ReactNode;
  defaultValue?: string;
  /** Placement of the whole field in its form's grid. */
  className?: string;
}

interface Bound {
  control: {
    id: string;
    name: string;
    "aria-invalid": true | undefined;
    "aria-describedby": string | undefined;
  };
  value: string;
  /** How a control that holds text gets it. */
  text:
    { defaultValue: string } | { value: string; onChange: (event: ChangeEvent<Control>) => void };
  /** React resets a form after its action; a new key makes the control start from `value`. */
  key: string;
  notes: ReactNode;
}

/** `unposted` is for a field missing from a refused form: one added since, or an unticked box. */
function useField({ name, hint, defaultValue = "" }: FieldProps, unposted = defaultValue): Bound {
  const { answerId, values, fieldErrors } = useContext(FormStateContext);
  const saving = useContext(SelfSavingContext);
  const own = saving?.values[name];
  const id = useId();
  const error = fieldErrors?.[name];
  const value = values ? (values[name] ?? unposted) : defaultValue;
  const described = Boolean(error ?? hint);
  return {
    control: {
      id,
      name,
      "aria-invalid": error ? true : undefined,
      "aria-describedby": described ? `${id}-notes` : undefined,
    },
    value,
    text:
      saving && own !== undefined
        ? { value: own, onChange: ({ target }) => saving.type(name, target.value) }
        : { defaultValue: value },
    key: own === undefined ? `${answerId} ${value}` : name,
    notes: described && (
      <div id={`${id}-notes`} className="text-left text-xs whitespace-normal text-muted">
        {error && <p className="font-medium whitespace-pre-line text-bad">{error}</p>}
        {hint}
      </div>
    ),
  };
}

function Labelled(props: { field: FieldProps; bound: Bound; children: ReactNode }): ReactNode {
  const { field, bound, children } = props;
  return (
    <div className={`flex min-w-0 flex-col gap-1 ${field.className ?? ""}`}>
      <label htmlFor={bound.control.id} className={field.labelHidden ? "sr-only" : "font-medium"}>
        {field.label}
        {field.unit && <span className="sr-only"> ({field.unit})</span>}
      </label>
      {children}
      {bound.notes}
    </div>
  );
}

type InputProps = FieldProps &
  Pick<
    ComponentProps<"input">,
    | "type"
    | "inputMode"
    | "autoComplete"
    | "placeholder"
    | "accept"
    | "multiple"
    | "list"
    | "required"
    | "onInput"
    | "autoFocus"
  >;

export function Input(field: InputProps): ReactNode {
  const { name, label, unit, labelHidden, hint, defaultValue, className, ...attributes } = field;
  const bound = useField(field);
  return (
    <Labelled field={field} bound={bound}>
      <div className="relative flex items-center">
        <input
          key={bound.key}
          autoComplete="off"
          {...attributes}
          {...bound.control}
          {...(field.type !== "file" && bound.text)}
          className="control"
        />
        {unit && (
          <span
            aria-hidden
            className="pointer-events-none absolute right-2.5 bg-white pl-1 text-xs text-muted"
          >
            {unit}
          </span>
        )}
      </div>
    </Labelled>
  );
}

export function TextArea(field: FieldProps & { rows?: number; placeholder?: string }): ReactNode {
  const bound = useField(field);
  return (
    <Labelled field={field} bound={bound}>
      <textarea
        key={bound.key}
        {...bound.control}
        {...bound.text}
        rows={field.rows ?? 3}
        placeholder={field.placeholder}
        className="control"
      />
    </Labelled>
  );
}

/** `reveals` lets CSS show other fields while this option is chosen. */
type Choice = (Option & { reveals?: string }) | { label: string; options: Choice[] };

function renderChoice(choice: Choice): ReactNode {
  return "options" in choice ? (
    <optgroup key={choice.label} label={choice.label}>
      {choice.options.map(renderChoice)}
    </optgroup>
  ) : (
    <option key={choice.value} value={choice.value} data-reveals={choice.reveals}>
      {choice.label}
    </option>
  );
}

export function Select(field: FieldProps & { options: Choice[] }): ReactNode {
  const bound = useField(field);
  return (
    <Labelled field={field} bound={bound}>
      <select key={bound.key} {...bound.control} {...bound.text} className="control text-ellipsis">
        {field.options.map(renderChoice)}
      </select>
    </Labelled>
  );
}

export function Checkbox(
  field: Omit<FieldProps, "defaultValue"> & { checked?: boolean },
): ReactNode {
  const { control, value, key, notes } = useField(
    {
      ...field,
      defaultValue: field.checked ? "on" : "",
    },
    "",
  );
  return (
    <div className={field.className}>
      <label className="flex min-h-6 w-fit items-center gap-2">
        <input
          key={key}
          type="checkbox"
          {...control}
          defaultChecked={value !== ""}
          className="size-4 shrink-0 accent-accent"
        />
        <span className={field.labelHidden ? "sr-only" : undefined}>{field.label}</span>
      </label>
      {notes}
    </div>
  );
}

/** Fields that fold away, and unfold when one of `names` is refused. */
export function Fold(props: {
  summary: ReactNode;
  names: string[];
  open?: boolean;
  id?: string;
  children: ReactNode;
}): ReactNode {
  const { fieldErrors = {} } = useContext(FormStateContext);
  return (
    <details id={props.id} open={props.open || props.names.some((name) => name in fieldErrors)}>
      <summary className="py-1 font-medium text-accent">{props.summary}</summary>
      <div className="flex flex-col gap-4 pt-3">{props.children}</div>
    </details>
  );
}
