import type { DesignSnapshot } from "@/lib/desk/designs/snapshot";
import type { Part } from "@/lib/engine";
import { found } from "@/lib/formats/errors";
import { partDescription } from "@/lib/formats/i18n/engine-text";
import type { Locale } from "@/lib/formats/i18n/locales";
import { translator } from "@/lib/formats/i18n/translator";

interface DescribedPart {
  code: string;
  description: string;
  /** For one drive. */
  quantity: number;
}

/** A part with its bore and the shaft that it goes on, which its code does not say. */
function describe(part: Part, locale: Locale): DescribedPart {
  const t = translator(locale);
  const { code, quantity, role } = part;
  const shaft = role ? ` (${t(`quotes.part.${role}`)})` : "";
  return { code, quantity, description: partDescription(t, part) + shaft };
}

export function driveParts({ drive }: DesignSnapshot, locale: Locale): DescribedPart[] {
  return drive.parts.map((part) => describe(part, locale));
}

export function spareBelt({ drive }: DesignSnapshot, locale: Locale): DescribedPart {
  const belt = describe(found(drive.parts.find(({ kind }) => kind === "belt")), locale);
  const description = translator(locale)("quotes.part.spare", { description: belt.description });
  return { ...belt, description };
}
