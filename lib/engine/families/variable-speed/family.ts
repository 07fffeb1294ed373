import type { Duty } from "../../base/duty";
import type { PartInfo } from "../../base/stock";
import type { Drive, Step } from "../../base/types";
import type { Family } from "../../family";
import { designLoad, loadStep } from "../../mechanics/load";
import { put, step, tangentSteps, wantedLengthStep } from "../../mechanics/steps";
import { nearest } from "../../mechanics/tables";
import { wedgeLoad } from "../../v-belt/service-factor";
import { readWideBelt, sectionNamed, sections, wideBeltInfo } from "./belts";
import { keyName, pulleyCode } from "./build";
import { models, type Model } from "./models";
import { searchVariators } from "./search";

function explain(duty: Duty, drive: Drive): Step[] {
  const { slow, fast } = drive.ends!;
  const { code, lengthMm, insideLengthMm } = drive.belt;
  const [smallMm, largeMm] = [slow.driverPitchDiameterMm, slow.drivenPitchDiameterMm];
  const heightMm = Number(drive.profile.split("x")[1]);
  const steps: Step[] = [];
  const load = designLoad(wedgeLoad, duty, 1, steps);
  steps.push(
    wantedLengthStep(duty, smallMm, largeMm),
    step("belt-length", "L", code, lengthMm, "mm", "belt-lists"),
    step(
      "inside-length",
      "Li = L − 4.71 × h",
      put`${lengthMm} − 4.71 × ${heightMm}`,
      insideLengthMm!,
      "mm",
      "pef-catalogue",
    ),
    ...tangentSteps(smallMm, largeMm, lengthMm, drive.centreMm, drive.wrapDeg),
    step(
      "lowest-speed",
      "n2 = n1 × d1 / d2",
      put`${duty.driverRpm} × ${smallMm} / ${largeMm}`,
      slow.drivenRpm,
      "rpm",
      "pef-catalogue",
    ),
    step(
      "highest-speed",
      "n2 = n1 × d1 / d2; L(d1; d2; E) = L",
      put`${duty.driverRpm} × ${fast.driverPitchDiameterMm} / ${fast.drivenPitchDiameterMm}`,
      fast.drivenRpm,
      "rpm",
      "geometry",
    ),
  );
  const stopMm = drive.warnings.find(({ code }) => code === "overspeed")?.stopDiameterMm;
  if (typeof stopMm === "number") {
    steps.push(
      step(
        "travel-stop",
        "d1(n2); L(d1; d2; E) = L",
        put`d1(${duty.maxDrivenRpm!})`,
        stopMm,
        "mm",
        "geometry",
      ),
    );
  }
  if (drive.capacityKw) {
    steps.push(
      step("capacity", "Pt", put`${drive.capacityKw}`, drive.capacityKw, "kW", "maker-rating"),
      loadStep(load.designKw, drive.capacityKw, "maker-rating"),
    );
  }
  return steps;
}

function pulleyInfo(model: Model, role: "driver" | "driven"): PartInfo {
  return {
    code: pulleyCode(model, role),
    kind: "pulley",
    family: "variable-speed",
    profile: sectionNamed(model.belt)!.name,
    stock: true,
    widthMm: model.widthMm,
    outsideDiameterMm: model.outsideMm,
    maxBoreMm: model.maxBoreMm,
    weightKg: role === "driver" ? model.driverKg : model.drivenKg,
  };
}

/** Reads "PEF130M", and "PEFM130" as the catalogue's headings spell it. */
function readPulley(compact: string): PartInfo | undefined {
  const match = /^(PEF(?:AA)?)(?:([ME])(\d+)|(\d+)([ME]))$/.exec(compact);
  const model =
    match && models.find((model) => keyName(model) === match[1]! + (match[3] ?? match[4]));
  return model
    ? pulleyInfo(model, (match[2] ?? match[5]) === "M" ? "driver" : "driven")
    : undefined;
}

export const variableSpeed: Family = {
  profiles: sections.map((section) => section.name),
  aliases: Object.fromEntries(
    sections.flatMap(({ alias, name }) => (alias ? [[alias, name]] : [])),
  ),
  searched: "by-name",
  fixedRatio: [],
  search: searchVariators,
  explain: (input, drive) => ("beltLengthMm" in input ? [] : explain(input, drive)),
  stockParts: () => [
    ...models.flatMap((model) => [pulleyInfo(model, "driver"), pulleyInfo(model, "driven")]),
    ...sections.flatMap((section) => section.lengthsMm.map((mm) => wideBeltInfo(section, mm))),
  ],
  codePrefixes: ["PEF"],
  readCode: (compact) => readPulley(compact) ?? readWideBelt(compact),
  nearestBelt({ profile, lengthMm, measured }) {
    const section = sectionNamed(profile)!;
    // The outside is 2π h longer than the inside, of which the offset is three quarters.
    const toPitchMm = { inside: section.offsetMm, pitch: 0, outside: -section.offsetMm / 3 }[
      measured
    ];
    return wideBeltInfo(section, nearest(section.lengthsMm, lengthMm + toPitchMm));
  },
};
