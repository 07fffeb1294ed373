import type { OpenCatalogue } from "@/lib/desk/catalogue/pricing/open-catalogue";
import { inOwnPulleys } from "@/lib/desk/designs/own-pulleys";
import {
  beltTraits,
  checkableProfiles,
  checkDrive,
  decodeCode,
  rateAgain,
  readCode,
  wedgeBases,
  type Drive,
  type ExistingDrive,
} from "@/lib/engine";
import type { Message } from "@/lib/formats/i18n/translator";
import { shownLoadPct } from "@/lib/formats/paper/drive-text";
import { given } from "@/lib/formats/paper/paper";
import type { Option } from "./option";

/** How far a cogged belt's length may be from the present one's. */
const LENGTH_PCT = 2;

const none = (...notes: Message[]): Option => ({ kind: "cogged", notes });

function whyNoTwin(profile: string): Message {
  const cogged = checkableProfiles.some((one) => beltTraits(one)?.coggedTwin === profile);
  return { key: cogged ? "savings.cogged.already" : "savings.cogged.noTwin", values: { profile } };
}

/** The nearest length that is made or sold, one with a price before one without. */
function nearestLengthMm(twin: ExistingDrive, { book }: OpenCatalogue): number | undefined {
  const { beltLengthMm } = twin;
  const own = decodeCode(checkDrive(twin).drive?.belt.code ?? "");
  if (!own?.lengthMm) return undefined;
  // A US code gives the effective length, which is not the one that it runs on in metric pulleys.
  const offsetMm = own.effective ? beltLengthMm - own.lengthMm : 0;
  const offMm = ({ lengthMm }: { lengthMm: number }): number => Math.abs(lengthMm - beltLengthMm);
  const belts = given([own.code, own.neighbours.smaller, own.neighbours.larger])
    .map((code) => {
      const { stock, lengthMm } = readCode(code, "belt")!;
      const priced = book.offerPart({ code }, twin.belts ?? 1).unitPrice !== null;
      return { stock, priced, lengthMm: lengthMm! + offsetMm };
    })
    .filter((one) => (one.stock || one.priced) && offMm(one) <= (beltLengthMm * LENGTH_PCT) / 100);
  return belts.sort((a, b) => Number(b.priced) - Number(a.priced) || offMm(a) - offMm(b))[0]
    ?.lengthMm;
}

/** Makers' tables differ by more than cogged and wrapped belts do, so loads compare on one only. */
function onOneBasis(existing: ExistingDrive, present: Drive, cogged: Drive): Message[] {
  if (present.basis === cogged.basis) return [];
  for (const basis of wedgeBases) {
    const { loadPct, basis: source } = rateAgain(existing, present, { basis })!;
    if (source === cogged.basis && loadPct !== undefined)
      return [{ key: "savings.cogged.oneBasis", values: { load: shownLoadPct(loadPct) } }];
  }
  return [{ key: "savings.cogged.otherTables" }];
}

/** The fewest cogged belts that leave the company's reserve in the present pulleys. */
export function coggedOption(
  existing: ExistingDrive,
  present: Drive,
  catalogue: OpenCatalogue,
): Option {
  const profile = beltTraits(existing.profile)?.coggedTwin;
  if (!profile) return none(whyNoTwin(existing.profile));
  const { options } = catalogue;
  const { family, basis, ...kept } = existing;
  const beltLengthMm = nearestLengthMm({ ...kept, profile }, catalogue);
  const filled = beltLengthMm ? { ...kept, profile, beltLengthMm } : undefined;
  const full = filled && checkDrive(filled, options).drive;
  if (!full) return none({ key: "savings.cogged.noLength", values: { profile, pct: LENGTH_PCT } });
  if (full.loadPct === undefined)
    return none({ key: "savings.cogged.unrated", values: { profile } });

  const { code, count } = full.belt;
  const values = { code, count, load: shownLoadPct(full.loadPct) };
  const comparison = onOneBasis(existing, present, full);
  const carrying = (belts: number, maxPct: number): Drive | undefined => {
    const { verdict, drive } = checkDrive({ ...filled, belts }, options);
    return verdict === "ok" && drive!.loadPct! <= maxPct ? drive : undefined;
  };
  const maxPct = 100 - (options.reservePct ?? 0);
  const fewest = Math.min(Math.ceil((count * full.loadPct) / maxPct), count);
  const drive = carrying(fewest, maxPct) ?? carrying(count, 100);
  if (!drive) return none({ key: "savings.cogged.overloaded", values }, ...comparison);

  const fitted = { ...filled, belts: drive.belt.count };
  return {
    kind: "cogged",
    replacement: {
      kind: "cogged",
      drive: inOwnPulleys(fitted, drive),
      source: { existing: fitted, beltsOnly: true },
    },
    notes: given<Message>([
      fitted.belts < count && { key: "savings.cogged.fewer", values },
      ...comparison,
    ]),
  };
}
