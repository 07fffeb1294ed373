import { decodeCode, screwTorqueNm, type Drive, type Tension } from "@/lib/engine";

export interface Stage extends Tension {
  /** `any` for a toothed or ribbed belt, which has one tension. */
  stage: "new" | "runIn" | "any";
}

/** The tensions to fit a drive to. Empty when it has none worked out. */
export function stagesOf({ installation }: Drive): Stage[] {
  if (!installation) return [];
  const { newBelts, runIn, strandTensionN, spanFrequencyHz, deflectionMm } = installation;
  if (!newBelts || !runIn) return [{ stage: "any", strandTensionN, spanFrequencyHz, deflectionMm }];
  return [
    { stage: "new", ...newBelts },
    { stage: "runIn", ...runIn },
  ];
}

/** For a pulley that was only measured, the bush that a stock pulley of its size takes. */
export function bushesOf(
  drive: Drive,
): { role: "driver" | "driven"; bush: string; torqueNm: number }[] {
  return (["driver", "driven"] as const).flatMap((role) => {
    const bush = drive[role].bush ?? decodeCode(drive[role].code)?.bush;
    const torqueNm = bush && screwTorqueNm(bush);
    return bush && torqueNm ? { role, bush, torqueNm } : [];
  });
}
