import type { Step, Warning } from "../base/types";
import type { FixedProfile, Pair, Rating, Run } from "../fixed-ratio/profile";
import { put, step } from "../mechanics/steps";
import { EPSILON, interpolate, round, upTo } from "../mechanics/tables";
import { strandTensionN, toothedFitting } from "./fitting";
import { pitchDiameterMm, stockLengthsMm, toothedParts } from "./parts";
import type { ToothedSection } from "./section";
import { toothedLoad } from "./service-factor";

const BALANCE_ABOVE_MS = 33;
/** From this many small diameters between centres, the large pulley is flanged too. */
const BOTH_FLANGED_FROM = 8;
/** F1 by teeth in mesh; it is 1 from six teeth. */
const MESH_FACTORS = [undefined, undefined, 0.2, 0.4, 0.6, 0.8, 1];

function teethInMesh({ pair, wrapDeg }: Run): number {
  return Math.floor((pair.small * wrapDeg) / 360 + EPSILON);
}

function meshFactor(teeth: number): number | undefined {
  return MESH_FACTORS[Math.min(teeth, 6)];
}

function speedWarnings({ minimumTeeth }: ToothedSection, pair: Pair): Warning[] {
  const warnings: Warning[] = [];
  if (pair.beltSpeedMs > BALANCE_ABOVE_MS) {
    warnings.push({
      code: "balance-pulleys",
      serious: true,
      beltSpeedMs: round(pair.beltSpeedMs, 1),
    });
  }
  if (minimumTeeth && pair.smallRpm > minimumTeeth.upToRpm) {
    warnings.push({
      code: "consult-speed",
      serious: true,
      rpm: round(pair.smallRpm, 0),
      maxRpm: minimumTeeth.upToRpm,
    });
  }
  return warnings;
}

function runWarnings(section: ToothedSection, run: Run, widthMm: number): Warning[] {
  const { pair, lengthMm } = run;
  const warnings: Warning[] = [];
  const minTeeth = section.minimumTeeth?.at(pair.smallRpm) ?? 0;
  if (pair.small < minTeeth)
    warnings.push({ code: "few-teeth", serious: true, teeth: pair.small, minTeeth });
  const inMesh = teethInMesh(run);
  const factor = meshFactor(inMesh) ?? 0;
  if (factor < 1)
    warnings.push({ code: "few-teeth-in-mesh", serious: false, teethInMesh: inMesh, factor });
  if (widthMm >= pair.smallMm) {
    warnings.push({
      code: "belt-wider-than-pulley",
      serious: true,
      widthMm,
      diameterMm: round(pair.smallMm, 1),
    });
  }
  const teeth = lengthMm / section.pitchMm;
  if (Math.abs(teeth - Math.round(teeth)) > 0.15) {
    warnings.push({ code: "length-not-whole-teeth", serious: false, teeth: round(teeth, 1) });
  }
  return warnings;
}

function idlerSteps({ idlersMm, pulleyTeeth, pitchMm, basis }: ToothedSection): Step[] {
  if (idlersMm) {
    return (["inside", "outside"] as const).map((side) =>
      step(`${side}-idler`, "di", put`${idlersMm[side]}`, idlersMm[side], "mm", basis),
    );
  }
  const teeth = pulleyTeeth[0]!;
  return [
    step(
      "inside-idler",
      "di = zmin × p / π",
      put`${teeth} × ${pitchMm} / π`,
      (teeth * pitchMm) / Math.PI,
      "mm",
      "optibelt-timing",
    ),
  ];
}

function rating({ basis, minimumTeeth, lengthFactors, baseKw }: ToothedSection): Rating {
  return {
    source: basis,
    baseKw(pair, _service, steps) {
      if (steps && minimumTeeth) {
        const teeth = minimumTeeth.at(pair.smallRpm);
        steps.push(
          step("minimum-teeth", "z0(n)", put`z0(${pair.smallRpm})`, teeth, "", minimumTeeth.source),
        );
      }
      return baseKw(pair, steps);
    },
    lengthFactor(lengthMm, steps) {
      if (!lengthFactors) return 1;
      const factor = upTo(lengthFactors, lengthMm)!;
      steps?.push(step("length-factor", "CL(L)", put`CL(${lengthMm})`, factor, "", basis));
      return factor;
    },
    wrapFactor(run, steps) {
      const inMesh = teethInMesh(run);
      const factor = meshFactor(inMesh);
      if (factor === undefined) return undefined;
      steps?.push(
        step(
          "teeth-in-mesh",
          "ze = ⌊z × β / 360⌋",
          put`⌊${run.pair.small} × ${run.wrapDeg} / 360⌋`,
          inMesh,
          "",
          "geometry",
        ),
        step("mesh-factor", "F1(ze)", put`F1(${inMesh})`, factor, "", "veco-12003"),
      );
      return factor;
    },
    strandTensionN,
  };
}

/** The method of VECO technical sheet 12003, applied to one section. */
export function toothedProfile(section: ToothedSection): FixedProfile {
  const { basis, minimumTeeth, lengthFactors, widthFactors } = section;
  return {
    ...toothedParts(section),
    name: section.name,
    family: section.family,
    pulleyProfile: section.name,
    kind: section.kind,
    unit: "teeth",
    sizedBy: "width",
    ratings: [rating(section)],
    stockSource: section.stockSource,
    pulleys: section.pulleyTeeth,
    lengthsMm: stockLengthsMm(section),
    sizes: section.widthsMm,
    flangeMm: section.flangeMm,
    boredToOrder: section.boresMm.length === 0,
    loadMethod: toothedLoad,
    fitting: toothedFitting(section),
    symbols: { unit: lengthFactors ? "Pb × CL × F1" : "Pb × F1", size: "F2" },
    maxRimMs: 35,
    teethInMesh,

    pitchDiameterMm: (teeth) => pitchDiameterMm(section, teeth),
    outsideDiameterMm: (teeth) => pitchDiameterMm(section, teeth) - section.pitchLineMm,
    faceWidthMm: (widthMm) => widthMm,
    flanged: (small, run, service) =>
      small ||
      service.verticalShafts === true ||
      run.centreMm >= BOTH_FLANGED_FROM * run.pair.smallMm,

    largeEnough: (pair) => !minimumTeeth || pair.small >= minimumTeeth.at(pair.smallRpm),
    sizeFactor: (widthMm) => interpolate(widthFactors, widthMm),
    sizeStep(widthMm, { kw: unitKw, formula: unit }, designKw) {
      const factor = interpolate(widthFactors, widthMm)!;
      const sign = factor * unitKw >= designKw ? "≥" : "<";
      const formula = `F2(b) ${sign} Pc / (${unit})`;
      return step(
        "width-factor",
        formula,
        put`F2(${widthMm}) ` + sign + put` ${designKw} / ${unitKw}`,
        factor,
        "",
        basis,
      );
    },
    rank: () => 0,
    speedWarnings: (pair) => speedWarnings(section, pair),
    runWarnings(run, widthMm, { idler }, steps) {
      if (idler) steps?.push(...idlerSteps(section));
      return runWarnings(section, run, widthMm);
    },
  };
}
