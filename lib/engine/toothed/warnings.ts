import type { Step, Warning } from "../base/types";
import type { Pair, Run } from "../fixed-ratio/layout";
import { put, step } from "../mechanics/steps";
import { round } from "../mechanics/tables";
import { meshFactor, teethInMesh } from "./rating";
import type { ToothedSection } from "./section";

const BALANCE_ABOVE_MS = 33;

export function speedWarnings({ minimumTeeth }: ToothedSection, pair: Pair): Warning[] {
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

export function runWarnings(
  section: ToothedSection,
  run: Run,
  widthMm: number,
  idler: boolean,
): Warning[] {
  const { pair, lengthMm } = run;
  const warnings: Warning[] = [];
  const minTeeth = section.minimumTeeth?.at(pair.smallRpm, idler) ?? 0;
  if (pair.small < minTeeth)
    warnings.push({ code: "few-teeth", serious: true, teeth: pair.small, minTeeth });
  const inMesh = teethInMesh(run);
  const factor = meshFactor(inMesh) ?? 0;
  if (factor < 1 && !section.teethCounted)
    warnings.push({ code: "few-teeth-in-mesh", serious: false, teethInMesh: inMesh, factor });
  if (widthMm >= pair.smallMm && !section.teethCounted) {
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

export function idlerSteps({ idlersMm, pulleyTeeth, pitchMm, basis }: ToothedSection): Step[] {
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
