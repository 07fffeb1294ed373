"use client";

import { Check, Copy } from "lucide";
import { useState, useSyncExternalStore, type ReactNode } from "react";
import { Icon } from "@/components/ui/icon";

const never = () => (): void => {};

/** Absent where there is no clipboard to write to: without JavaScript, or over plain http. */
export function CopyButton(props: { text: string; label: string; done: string }): ReactNode {
  const { text, label, done } = props;
  const [copied, setCopied] = useState<string>();
  const able = useSyncExternalStore(
    never,
    () => Boolean(navigator.clipboard),
    () => false,
  );
  if (!able) return null;
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(text),
      () => setCopied(undefined),
    );
  return (
    <button type="button" onClick={copy} aria-live="polite" className="button button-secondary">
      {copied === text ? <Icon of={Check} /> : <Icon of={Copy} />}
      {copied === text ? done : label}
    </button>
  );
}
