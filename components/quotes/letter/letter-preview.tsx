"use client";

import { Mail } from "lucide";
import { useContext, useEffect, useRef, useState, type ReactNode } from "react";
import { FormStateContext } from "@/components/form/live-form";
import { CopyButton } from "@/components/quotes/sent/copy-button";
import { Icon } from "@/components/ui/icon";
import { letterBody } from "@/lib/desk/quotes/base/letter-body";
import type { LetterText } from "@/lib/desk/quotes/delivery/letter";

interface Props extends LetterText {
  start: Record<"to" | "cc", string>;
  /** With no mail server: the words of the buttons that take the message elsewhere. */
  handOff?: Record<"copy" | "copied" | "open", string> | undefined;
  children: ReactNode;
}

/** The message as its reader will get it. It follows what is typed in its form. */
export function LetterPreview({ subject, around, start, handOff, children }: Props): ReactNode {
  const { values } = useContext(FormStateContext);
  const [typed, setTyped] = useState<Record<string, string>>({ ...start, ...values });
  const ref = useRef<HTMLElement>(null);
  useEffect(() => {
    const form = ref.current!.closest("form")!;
    const follow = (): void =>
      setTyped(Object.fromEntries(new FormData(form)) as Record<string, string>);
    form.addEventListener("input", follow);
    return () => form.removeEventListener("input", follow);
  }, []);

  const body = letterBody(around, typed.note);
  const list = (text = ""): string =>
    encodeURIComponent(text.replace(/\s*[,;]\s*/g, ","))
      .replaceAll("%40", "@")
      .replaceAll("%2C", ",");
  const mailto = `mailto:${list(typed.to)}?cc=${list(typed.cc)}&subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(body.toWellFormed().replaceAll("\n", "\r\n"))}`;
  return (
    <article ref={ref} className="min-w-0 rounded-lg border border-line bg-white shadow-card">
      <div className="border-b border-line px-4 py-3">
        <h2 className="font-semibold wrap-anywhere">{subject}</h2>
        {children}
      </div>
      <p className="p-4 whitespace-pre-line wrap-anywhere">{body}</p>
      {handOff && (
        <div className="flex flex-wrap gap-2 border-t border-line p-4">
          <CopyButton text={body} label={handOff.copy} done={handOff.copied} />
          <a href={mailto} className="button button-primary">
            <Icon of={Mail} />
            {handOff.open}
          </a>
        </div>
      )}
    </article>
  );
}
