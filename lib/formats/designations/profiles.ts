import type { NearMiss } from "./reading";
import type { GrammarName, Profile } from "./word";

/** Every spelling of a profile, without its spaces. */
export const profiles = new Map<string, Profile>();

function plain(grammar: GrammarName, names: string): void {
  for (const name of names.split(" ")) profiles.set(name, { name, grammar });
}

function inOtherUnit(grammar: GrammarName, names: Record<string, string>): void {
  for (const [spelling, name] of Object.entries(names))
    profiles.set(spelling, { name, grammar, otherUnit: true });
}

function near(nearMiss: NearMiss, grammar: GrammarName, names: string): void {
  for (const name of names.split(" ")) profiles.set(name, { name, grammar, nearMiss });
}

plain("wedge", "SPZ SPA SPB SPC XPZ XPA XPB XPC");
plain("classical", "Z A B C D E ZX AX BX CX");
plain("narrow", "3V 5V 8V 3VX 5VX");
plain("inch", "XL L H XH XXH");
plain("htd", "3M 5M 8M 14M");
plain("polyurethane", "T2.5 T5 T10 AT5 AT10");
plain("ribbed", "PJ PK PL PM");
plain("variator", "PEF PEFAA");

inOtherUnit("narrow", { "9N": "3V", "15N": "5V", "25N": "8V", "9NX": "3VX", "15NX": "5VX" });
inOtherUnit("ribbed", { J: "PJ" });

near("banded", "narrow", "9J 15J 25J 9JX 15JX R3V R5V R8V R3VX R5VX");
near("banded", "classical", "HA HB HC HD RB RC RBX RCX");
near("cogged", "wedge", "SPZX SPAX SPBX SPCX");
near("double-sided", "classical", "AA BB CC HAA HBB HCC");
near("double-sided", "inch", "DXL DL DH");
near("double-sided", "htd", "D3M D5M D8M D14M DS5M DS8M DS14M");
near("double-sided", "polyurethane", "DT5 DT10 DT20 DAT5 DAT10 T5DL T10DL");
near("tooth-form", "inch", "MXL XXL");
near("tooth-form", "htd", "2M 20M S2M S3M S5M S8M S14M P3M P5M P8M P14M 3MR 5MR 8MR 8YU");
near("tooth-form", "htd", "2GT 3GT 5GT 8GT 2MGT 3MGT 5MGT 8MGT 14MGT 8MGTC 14MGTC 8MX 14MX");
near("tooth-form", "htd", "RPP3 RPP5 RPP8 RPP14");
near("tooth-form", "polyurethane", "T2 T20 AT3 AT20 ATL5 ATL10 ATL20 ATN10 ATP10 ATK10 TK10");
near("section", "classical", "AVX AV XPZX 3L 4L 5L 7M 11M");
near("section", "ribbed", "PH EPJ");

/** The groove that a V-belt runs in: `SPA` for SPA, XPA, A and AX. */
export function grooveOf({ name, grammar }: Profile): string {
  const letter = grammar === "wedge" ? name[2]! : name[0]!;
  if (grammar !== "wedge" && grammar !== "classical") return name;
  return "DE".includes(letter) ? letter : `SP${letter}`;
}

export function isVBelt({ grammar }: Profile): boolean {
  return grammar === "wedge" || grammar === "classical" || grammar === "narrow";
}

export function isToothed({ grammar }: Profile): boolean {
  return grammar === "inch" || grammar === "htd" || grammar === "polyurethane";
}
