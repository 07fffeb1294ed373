import { getImport } from "@/lib/desk/imports/get-import";
import { runImport } from "@/lib/desk/imports/run-import";
import { applyImport, uploadImport } from "@/lib/desk/imports/steps";

export async function preview(manager, kind, content, accountId?) {
  const id = await uploadImport(manager, {
    kind,
    accountId,
    file: new File([content], "list.csv"),
  });
  await runImport(id);
  return getImport(manager, id);
}

export async function apply(manager, { id, step }, options = {}) {
  await applyImport(manager, id, step, { skipFaulty: false, removeAbsent: false, ...options });
  await runImport(id);
  return getImport(manager, id);
}
