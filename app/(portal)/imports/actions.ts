"use server";

import { setTimeout } from "node:timers/promises";
import { after } from "next/server";
import { z } from "zod";
import { ImportKind } from "@/lib/platform/database/generated/enums";
import { encodings } from "@/lib/formats/files/encodings";
import { MAX_FILE_MB, MAX_PER } from "@/lib/formats/files/limits";
import { UNDECIDED } from "@/lib/formats/files/spec";
import * as field from "@/lib/platform/forms/fields";
import type { Outcome } from "@/lib/platform/forms/state";
import { uploadPath } from "@/lib/desk/imports/paths";
import { runImport } from "@/lib/desk/imports/run-import";
import {
  applyImport,
  chooseImportList,
  discardImport,
  rereadImport,
  uploadImport,
} from "@/lib/desk/imports/steps";
import { action } from "@/lib/entry/web/action";
import { listNameField } from "@/lib/desk/catalogue/articles/schema";

const QUICK_MS = 1000;
const seen = { id: field.id, step: field.integer(1, 1_000_000) };

/** A small file is done before the answer; a large one goes on while its page shows progress. */
async function run(id: string): Promise<Outcome> {
  const running = runImport(id);
  after(running);
  await Promise.race([running, setTimeout(QUICK_MS)]);
  return { redirect: `/imports/${id}` };
}

export const submitImportFile = action(
  "manager",
  z.object({
    kind: field.choice(Object.values(ImportKind)),
    accountId: field.optional(field.id, undefined),
    file: field.file(MAX_FILE_MB),
  }),
  async ({ actor, input }) => run(await uploadImport(actor, input)),
);

export const submitImportLayout = action(
  "manager",
  z.looseObject({
    ...seen,
    sheet: field.optional(field.text(), undefined),
    encoding: field.optional(field.choice(encodings), undefined),
    decimalMark: field.optional(field.choice([".", ","]), undefined),
    per: field.optional(field.integer(1, MAX_PER), undefined),
    vatPct: field.optional(field.percent, undefined),
  }),
  async ({ actor, input: { id, step, sheet, encoding, decimalMark, per, vatPct, ...rest } }) => {
    const columns = Object.fromEntries(
      Object.entries(rest)
        .filter(([name, letter]) => name.startsWith("column.") && letter !== UNDECIDED)
        .map(([name, letter]) => [name.replace("column.", ""), String(letter)]),
    );
    await rereadImport(actor, id, step, { columns, sheet, encoding, decimalMark, per, vatPct });
    return run(id);
  },
);

export const submitImportList = action(
  "manager",
  z.object({ ...seen, list: listNameField }),
  async ({ actor, input: { id, step, list } }) => {
    await chooseImportList(actor, id, step, list);
    return run(id);
  },
);

export const retryImport = action("manager", z.object(seen), async ({ actor, input }) => {
  await rereadImport(actor, input.id, input.step);
  return run(input.id);
});

export const confirmImport = action(
  "manager",
  z.object({ ...seen, skipFaulty: field.checkbox, removeAbsent: field.checkbox }),
  async ({ actor, input: { id, step, ...options } }) => {
    await applyImport(actor, id, step, options);
    return run(id);
  },
);

export const cancelImport = action(
  "manager",
  z.object({ id: field.id }),
  async ({ actor, input }) => ({
    redirect: uploadPath(await discardImport(actor, input.id)),
  }),
);
