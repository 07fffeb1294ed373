"use client";

import { useContext, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { Input } from "@/components/form/fields";
import { FormStateContext } from "@/components/form/live-form";
import { useHydrated } from "@/components/form/use-hydrated";
import {
  attachmentLimits,
  megabyte,
  otherExtensions,
  pictureExtensions,
} from "@/lib/formats/attachments/limits";

interface Props {
  label: string;
  hint: string;
  tooLarge: string;
  chooseAgain: string;
}

const accept = [...pictureExtensions, ...otherExtensions]
  .map((extension) => `.${extension}`)
  .join();

function isTooLarge(files: File[]): boolean {
  const megabytes = files.map(({ size }) => size / megabyte);
  const all = megabytes.reduce((total, size) => total + size, 0);
  return (
    all > attachmentLimits.megabytesAtOnce ||
    megabytes.some((size) => size > attachmentLimits.megabytes)
  );
}

/** Files past the limit are refused before they are sent. When the form is refused for another field, they stay chosen. */
export function FilePicker({ label, hint, tooLarge, chooseAgain }: Props): ReactNode {
  const state = useContext(FormStateContext);
  const [refused, setRefused] = useState(false);
  const chosen = useRef<File[]>([]);
  const wrapper = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!state.answerId || state.undelivered) return;
    if (!state.values || state.fieldErrors?.files) chosen.current = [];
    const kept = new DataTransfer();
    for (const file of chosen.current) kept.items.add(file);
    wrapper.current!.querySelector("input")!.files = kept.files;
  }, [state]);

  const lost = !useHydrated() && state.values;
  return (
    <div ref={wrapper}>
      <FormStateContext value={refused ? { ...state, fieldErrors: { files: tooLarge } } : state}>
        <Input
          {...{ label, accept }}
          name="files"
          type="file"
          multiple
          hint={lost ? chooseAgain : hint}
          onInput={({ currentTarget: input }) => {
            const over = isTooLarge([...input.files!]);
            if (over) input.value = "";
            chosen.current = [...input.files!];
            setRefused(over);
          }}
        />
      </FormStateContext>
    </div>
  );
}
