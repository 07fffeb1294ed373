import { describe, expect, it } from "vitest";
import * as engine from "@/lib/engine";
import * as text from "@/lib/formats/i18n/engine-text";
import { messages, translator } from "@/lib/formats/i18n/translator";
import { fanDuty } from "@/tests/support/duties";
import { check, duty, seededDuties, size, variator } from "./duties";

const duties = [
  ...seededDuties(25, 7),
  duty(fanDuty),
  duty(variator),
  duty({ ...fanDuty, family: "any", absorbedKw: 1, startingTorqueNm: 150 }),
];
const sized = duties.flatMap((input) =>
  engine.sizeDrive(input).drives.map((drive) => ({ input, drive })),
);

/** The value of a step's working, when it is arithmetic and not a look-up in a table. */
function evaluate(working: string): number | undefined {
  const script = working
    .replace(/([\d.]+)²/g, "($1**2)")
    .replace(/(cos|log) ([\d.]+)/g, "$1($2)")
    .replace(/⌊(.*)⌋/, "floor($1)")
    .replace(
      /[×−π√°;]|10⁻⁸|log|ln/g,
      (symbol) =>
        ({
          "×": "*",
          "−": "-",
          π: "PI",
          "√": "sqrt",
          "°": "*PI/180",
          ";": ",",
          "10⁻⁸": "1e-8",
          log: "log10",
          ln: "log",
        })[symbol]!,
    );
  if (/[a-z]/i.test(script.replace(/sin|cos|log10|log|exp|floor|sqrt|max|min|PI|1e-8/g, "")))
    return undefined;
  return new Function(`with (Math) return ${script}`)();
}

describe("the calculation", () => {
  it("can be redone by hand from the numbers shown", () => {
    const sums = sized
      .flatMap(({ input, drive }) => engine.explainDrive(input, drive))
      .filter(({ working }) => evaluate(working) !== undefined);
    expect(new Set(sums.map(({ code }) => code)).size).toBeGreaterThan(24);
    expect(
      sums.filter(({ working, result }) => !(Math.abs(evaluate(working)! / result - 1) < 0.003)),
    ).toEqual([]);
  });

  it("arrives at the drive's own figures", () => {
    for (const { input, drive } of sized) {
      const results = Object.fromEntries(
        engine.explainDrive(input, drive).map(({ code, result }) => [code, result]),
      );
      expect([
        results["starting-power"] ?? results["design-power"],
        results.capacity,
        results["centre-distance"],
      ]).toEqual([drive.designKw, drive.capacityKw, expect.closeTo(drive.centreMm, 1)]);
    }
  });

  it("shows the corrected fan factor", () => {
    expect(engine.explainDrive(duty(fanDuty), size(fanDuty).drives[0]!)[0]).toMatchObject({
      result: 1.9,
      corrections: [{ printed: 1.8, used: 1.9 }],
    });
  });

  it("plots capacity through the duty, and no further than the table", () => {
    const { points } = engine.capacityCurve(duty(fanDuty), size(fanDuty).drives[0]!)!;
    expect(points).toContainEqual({ driverRpm: 1450, capacityKw: 22.44 });
    expect((points.at(-1)!.driverRpm * 60) / 21).toBeLessThanOrEqual(6000);
    expect(engine.capacityCurve(duty(variator), size(variator).drives[0]!)).toBeUndefined();
  });
});

describe.each(["en", "fr"] as const)("in %s", (locale) => {
  const t = translator(locale);

  it.each(
    Object.entries({
      machines: engine.machineIds,
      machineGroups: engine.machineGroups,
      primeMovers: engine.primeMovers,
      families: ["any", ...Object.keys(engine.profiles)],
      labels: engine.labels,
      verdicts: engine.verdicts,
      warnings: engine.warningCodes,
      reasons: engine.reasonCodes,
      relaxations: engine.relaxationCodes,
      cures: engine.cureCodes,
      sources: engine.sourceIds,
      steps: engine.stepCodes,
      problems: engine.problemCodes,
    }),
  )("has one message for each of the %s", (group, codes) => {
    expect(Object.keys(messages[locale].engine[group as "labels"]).sort()).toEqual(
      [...codes].sort(),
    );
  });

  it("finds every figure that a message asks for", () => {
    const stuck = [
      { maxPulleyMm: 200 },
      { maxWidthMm: 20 },
      { centreMm: 100 },
      { centreMm: 9000 },
      { speedTolerancePct: 0, drivenRpm: 4111 },
      { drivenShaftMm: 90 },
      { absorbedKw: 4000 },
      { family: "any" as const, noSlip: true, drivenShaftMm: 100, drivenRpm: 1450, centreMm: 900 },
    ].map((change) => size({ ...fanDuty, ...change }));
    const h = {
      profile: "H",
      driverPulley: 18,
      drivenPulley: 52,
      beltLengthMm: 1225,
      widthMm: 76.2,
      driverShaftMm: 90,
    };
    const checks = [
      { beltLengthMm: 200 },
      { beltLengthMm: 685.8 },
      { motorKw: 14, driverShaftMm: 20 },
      { motorKw: 4, widthMm: 19.05, driverShaftMm: 20 },
      { driverRpm: 5500, absorbedKw: 1 },
    ].map((change) => check({ ...h, ...change }));
    const drives = [
      ...sized.map(({ drive }) => drive),
      ...checks.flatMap(({ drive }) => drive ?? []),
    ];
    const sentences = [
      ...[...stuck, ...checks].flatMap(({ reasons }) =>
        reasons.map((reason) => text.reasonText(t, reason)),
      ),
      ...stuck.flatMap(({ relaxations }) =>
        relaxations.map((relaxation) => text.relaxationText(t, relaxation)),
      ),
      ...checks.flatMap(({ cure }) => (cure ? text.cureText(t, cure) : [])),
      ...drives.flatMap(({ warnings }) => warnings.map((warning) => text.warningText(t, warning))),
      ...drives.flatMap(({ warnings }) => text.warningTexts(t, warnings).map((one) => one.text)),
      ...drives.map((drive) => text.basisText(t, drive)),
      ...engine.stockParts().map((part) => text.partDescription(t, part)),
    ];
    expect(sentences.filter((sentence) => /^$|undefined|NaN|[{}]/.test(sentence))).toEqual([]);
  });
});

it("writes parts and steps as each language does", () => {
  const drive = size(fanDuty).drives[0]!;
  expect(text.partDescription(translator("en"), drive.parts[0]!)).toBe(
    "Toothed pulley H, 21 teeth, 50.8\u00a0mm wide, flanged, bore 32\u00a0mm",
  );
  const power = engine
    .explainDrive(duty(fanDuty), drive)
    .find(({ code }) => code === "design-power")!;
  expect(text.stepText(translator("fr"), "fr", power)).toMatchObject({
    title: "Puissance corrigée",
    working: "7,7 × 2,2",
    result: "16,94\u00a0kW",
  });
});
