import { openCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { findOptions, replacementsOf } from "@/lib/desk/savings/find-options";
import type { OptionKind } from "@/lib/desk/savings/option";
import { suggestedName } from "@/lib/desk/sizing/duty-words";
import { checkDrive, type ExistingDrive } from "@/lib/engine";
import { beltName } from "@/lib/formats/drawing/drive-figure";
import { UserError } from "@/lib/formats/errors";
import type { Words } from "@/lib/formats/i18n/words";
import type { Actor } from "@/lib/platform/auth/actor";
import { keepDesign } from "./keep-design";

interface Chosen {
  accountId: string;
  existing: ExistingDrive;
  kind: OptionKind;
  /** Of the drive that was shown. */
  key: string;
  machineId?: string | undefined;
}

/**
 * Saves an option and quotes it, or asks for a quote; doing so twice opens the first. List prices
 * are what was shown if the account was named only now. Returns the path of what to show next.
 */
export async function quoteOption(actor: Actor, chosen: Chosen, words: Words): Promise<string> {
  const { accountId, existing, kind, key, machineId } = chosen;
  for (const priced of [accountId, null]) {
    const catalogue = await openCatalogue(priced);
    const { drive } = checkDrive(existing, catalogue.options);
    const shown = replacementsOf(drive ? findOptions(existing, drive, catalogue) : []).find(
      (one) => one.kind === kind && one.drive.key === key,
    );
    if (!shown) continue;
    const name = words.t(`savings.names.${kind}`, {
      name: suggestedName(words, existing),
      belt: beltName(shown.drive),
    });
    const design = { accountId, name, source: shown.source };
    return keepDesign(actor, design, { quantity: 1, twin: "open", machineId });
  }
  throw new UserError("savings.changed");
}
