import type { Formatter } from "@/lib/formats/i18n/format";
import { typedValues } from "./address";
import { href } from "@/lib/formats/url";
import type { DesignDetail } from "@/lib/desk/designs/get-design";

/** The sizing or checking page, filled in from this revision and ready to save the next one. */
export function reopenHref({ id, latestRevision, snapshot }: DesignDetail, f: Formatter): string {
  const state = { ...typedValues(snapshot.duty, f), design: id, after: latestRevision };
  return snapshot.kind === "sized"
    ? href("/size", { ...state, drive: snapshot.drive.key })
    : href("/check", { ...state, from: "measured" });
}
