import type { ImportView } from "./records";

type Target = Pick<ImportView, "kind" | "accountId">;

/** The list that an import fills. */
export function listPath({ kind, accountId }: Target): string {
  return kind === "netPrices" ? `/accounts/${accountId}/prices` : `/${kind}`;
}

export function uploadPath(target: Target): string {
  return `${listPath(target)}/import`;
}
