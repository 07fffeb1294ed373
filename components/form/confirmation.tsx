"use client";

import { useContext, type ReactNode } from "react";
import { Checkbox } from "./fields";
import { FormStateContext } from "./live-form";

/** A box that appears once the action has asked for it, by a refusal on its name. */
export function Confirmation({ name, label }: { name: string; label: string }): ReactNode {
  const { fieldErrors, values } = useContext(FormStateContext);
  return (fieldErrors?.[name] ?? values?.[name]) && <Checkbox name={name} label={label} />;
}
