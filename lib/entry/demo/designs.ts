import type { Actor } from "@/lib/platform/auth/actor";
import type { DesignSource } from "@/lib/desk/designs/calculate";
import { setArchived } from "@/lib/desk/designs/change-design";
import { addComment } from "@/lib/desk/designs/comments";
import { requestQuote } from "@/lib/desk/designs/quote-requests";
import { reviseDesign } from "@/lib/desk/designs/revise-design";
import { saveDesign } from "@/lib/desk/designs/save-design";
import { checkSchema, dutySchema, sizeDrive, usualMotorShaftMm } from "@/lib/engine";
import type { DutyInput, MachineId } from "@/lib/engine";
import { exampleChecks, exampleDuties, wedgeService } from "@/lib/desk/sizing/examples";
import type { SampleCast } from "./people";

type Sample = [
  account: number,
  name: string,
  family: DutyInput["family"],
  machine: MachineId,
  motorKw: number,
  driverRpm: number,
  drivenRpm: number,
  centreMm: number,
  drivenShaftMm: number,
];

// prettier-ignore
const samples: Sample[] = [
  [0, "Dust extractor, line 2", "htd", "fan-centrifugal", 15, 1460, 1100, 600, 45],
  [1, "Élévateur à godets E3", "wedge", "conveyor-elevator", 7.5, 1450, 480, 700, 45],
  [1, "Broyeur à marteaux", "wedge", "hammer-mill", 45, 1475, 2200, 900, 55],
  [1, "Pétrin d’essai", "classical", "dough-mixer", 3, 1430, 570, 500, 30],
  [2, "Scie de tête", "classical", "sawmill", 22, 1470, 735, 1100, 60],
  [2, "Raboteuse quatre faces", "htd", "wood-saw-planer", 5.5, 2900, 2400, 400, 30],
  [3, "Pompe de relevage P-12", "wedge", "pump-centrifugal", 11, 2930, 1750, 500, 35],
  [3, "Pompe doseuse", "timing", "pump-gear", 1.1, 1420, 710, 300, 20],
  [4, "Prasa drukarska", "timing", "printing-machine", 4, 1440, 960, 450, 30],
  [4, "Sprężarka tłokowa", "classical", "compressor-piston", 15, 1460, 820, 800, 48],
  [5, "Quarry belt, head drum", "wedge", "conveyor-heavy", 30, 1470, 590, 1000, 65],
  [5, "Parcel sorter", "htd", "conveyor-indexing", 2.2, 1430, 715, 450, 25],
];

/** The catalogue method's choice, which no price list can change. */
function sized(input: DutyInput): DesignSource {
  const duty = dutySchema.parse(input);
  const { recommended, reasons } = sizeDrive(duty);
  if (!recommended) throw new Error(`No drive for a sample duty: ${JSON.stringify(reasons)}`);
  return { duty, key: recommended.key };
}

/** Designs of every family for the sample accounts, with the engine's own answers. */
export async function loadSampleDesigns(cast: SampleCast): Promise<void> {
  const { sales, customer, accountIds } = cast;
  const save = (
    actor: Actor,
    account: number,
    name: string,
    source: DesignSource,
  ): Promise<string> => saveDesign(actor, { accountId: accountIds[account]!, name, source });

  for (const [account, name, family, machine, ...figures] of samples) {
    const [motorKw, driverRpm, drivenRpm, centreMm, drivenShaftMm] = figures;
    const shafts = { driverShaftMm: usualMotorShaftMm(motorKw, driverRpm), drivenShaftMm };
    const duty = { family, machine, motorKw, driverRpm, drivenRpm, centreMm, ...shafts };
    await save(sales, account, name, sized(duty));
  }
  await save(sales, 5, "Packing line, variable speed", sized(exampleDuties.variable));

  const sixty = { driverShaftMm: 60, drivenShaftMm: 60 };
  const { from, ...measured } = exampleChecks.measured;
  const existing = checkSchema.parse({ ...measured, ...wedgeService, ...sixty });
  await setArchived(sales, await save(sales, 0, "Old kiln fan, as found", { existing }), true);

  const kiln = { ...wedgeService, ...sixty, family: "wedge", drivenRpm: 2075 } as const;
  const name = "Kiln fan, 50 kW";
  const id = await save(sales, 0, name, sized({ ...kiln, centreMm: 900 }));
  await addComment(customer, id, "The motor has moved: the shafts are now 1,100 mm apart.");
  await reviseDesign(sales, { id, after: 1, name, source: sized({ ...kiln, centreMm: 1100 }) });
  await addComment(sales, id, "Revised with a longer belt on the same pulleys.");

  const pump = sized({
    ...exampleDuties.any,
    family: "wedge",
    driverShaftMm: 38,
    drivenShaftMm: 32,
  });
  const designId = await save(customer, 0, "Cooling water pump", pump);
  await requestQuote(customer, {
    designId,
    quantity: 2,
    message: "Needed for the spring shutdown.",
  });

  await save(sales, 0, "Extraction fan, 11 kW", sized(exampleDuties.timing));
}
