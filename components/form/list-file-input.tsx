"use client";

import { useContext, useState, type ReactNode } from "react";
import { MAX_FILE_BYTES } from "@/lib/formats/files/limits";
import { Input } from "./fields";
import { FormStateContext } from "./live-form";

interface Props {
  label: string;
  hint: string;
  tooLarge: string;
}

/** The `file` field for a list. One past the limit is refused before it is sent. */
export function ListFileInput({ label, hint, tooLarge }: Props): ReactNode {
  const state = useContext(FormStateContext);
  const [refused, setRefused] = useState(false);
  return (
    <FormStateContext value={refused ? { ...state, fieldErrors: { file: tooLarge } } : state}>
      <Input
        name="file"
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods"
        label={label}
        hint={hint}
        onInput={({ currentTarget: input }) => {
          const over = (input.files?.[0]?.size ?? 0) > MAX_FILE_BYTES;
          if (over) input.value = "";
          setRefused(over);
        }}
      />
    </FormStateContext>
  );
}
