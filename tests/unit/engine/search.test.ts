import { describe, expect, it } from "vitest";
import {
  applyPatch,
  checkDrive,
  checkSchema,
  cureCodes,
  dutySchema,
  findDrive,
  neighbourBelts,
  sizeDrive,
  sizesOf,
  stockParts,
} from "@/lib/engine";
import type { Drive, Duty } from "@/lib/engine";
import { bruteForce, lengthAt } from "./brute-force";
import { seededDuties } from "./duties";

const everything = (duty: Duty) => sizeDrive({ ...duty, limit: 100_000 }).drives;
const duties = seededDuties(60, 12003);
const offered = duties.flatMap((duty) => sizeDrive(duty).drives.map((drive) => ({ duty, drive })));

function asCheck(duty: Duty, drive: Drive) {
  const { drivenRpm, centreMm, speedTolerancePct, limit, maxPulleyMm, maxWidthMm, ...service } =
    duty;
  return checkSchema.parse({ ...service, ...sizesOf(drive) });
}

describe("the search against brute force", () => {
  it.each(seededDuties(30, 10002))(
    "finds the same drives: $motorKw kW, $driverRpm to $drivenRpm rpm",
    (duty) => {
      const expected = new Map(bruteForce(duty).map((found) => [found.key, found]));
      const drives = everything(duty);
      expect(drives.map(({ key }) => key).sort()).toEqual([...expected.keys()].sort());
      const disagreeing = drives.filter((drive) => {
        const { centreMm, capacityKw, designKw } = expected.get(drive.key)!;
        const error = Math.max(
          Math.abs(drive.capacityKw! / capacityKw - 1),
          Math.abs(drive.designKw! / designKw - 1),
        );
        return !(error < 6e-4 && Math.abs(drive.centreMm - centreMm) < 0.006);
      });
      expect(disagreeing).toEqual([]);
    },
  );
});

describe("every drive offered", () => {
  it("comes from all nine families", () => {
    expect(new Set(offered.map(({ drive }) => drive.family)).size).toBe(9);
  });

  it("closes geometrically, clears its pulleys and carries its load", () => {
    for (const { drive } of offered) {
      const [d, D] = [drive.driver.pitchDiameterMm, drive.driven.pitchDiameterMm].sort(
        (a, b) => a - b,
      );
      expect(lengthAt(d!, D!, drive.centreMm)).toBeCloseTo(drive.belt.lengthMm, 1);
      expect(2 * drive.centreMm).toBeGreaterThan(
        drive.driver.overallDiameterMm + drive.driven.overallDiameterMm,
      );
      expect(drive.capacityKw).toBeGreaterThanOrEqual(drive.designKw!);
    }
  });

  it("uses stock parts, or names the pulley to confirm", () => {
    const stock = new Set(stockParts().map(({ code }) => code));
    for (const { drive } of offered) {
      const toConfirm = drive.warnings.map(({ pulley }) => pulley);
      expect(
        drive.parts.filter(({ code }) => !stock.has(code) && !toConfirm.includes(code)),
      ).toEqual([]);
    }
  });

  it("is plain JSON, and is found again by its URL-safe key", () => {
    for (const { duty, drive } of offered) {
      expect(encodeURIComponent(drive.key)).toBe(drive.key);
      expect(findDrive(duty, drive.key)).toStrictEqual(JSON.parse(JSON.stringify(drive)));
    }
  });

  it("has neighbours that can be found too", () => {
    for (const { duty, drive } of offered.filter((_, i) => i % 5 === 0)) {
      for (const [side, other] of Object.entries(neighbourBelts(duty, drive))) {
        expect(other.belt.lengthMm > drive.belt.lengthMm).toBe(side === "longer");
        expect(findDrive(duty, other.key)).toEqual(other);
      }
    }
  });

  it("checks as it was sized", () => {
    for (const { duty, drive } of offered) {
      const { speedErrorPct, ...figures } = drive;
      expect(checkDrive(asCheck(duty, drive))).toEqual({
        verdict: "ok",
        drive: figures,
        reasons: [],
      });
    }
  });

  it("keeps its geometry and capacity when driver and driven swap", () => {
    for (const { duty, drive } of offered) {
      const forward = asCheck(duty, drive);
      const { driverPulley, drivenPulley, driverRpm } = forward;
      const cordMm = { PJ: 2.4, PL: 6, PM: 8 }[drive.profile] ?? 0;
      const swapped = {
        driverPulley: drivenPulley,
        drivenPulley: driverPulley,
        driverRpm: (driverRpm * (driverPulley + cordMm)) / (drivenPulley + cordMm),
      };
      const back = checkDrive({ ...forward, ...swapped }).drive!;
      expect([back.centreMm, back.wrapDeg, back.teethInMesh]).toEqual([
        drive.centreMm,
        drive.wrapDeg,
        drive.teethInMesh,
      ]);
      expect(back.capacityKw! / drive.capacityKw!).toBeCloseTo(1, 2);
    }
  });

  it("is cured, when overloaded, by a drive that checks", () => {
    const cures = offered
      .filter((_, i) => i % 5 === 0)
      .flatMap(
        ({ duty, drive }) =>
          checkDrive({
            ...asCheck(duty, drive),
            serviceFactor: (3 * drive.capacityKw!) / duty.motorKw,
          }).cure ?? [],
      );
    expect(new Set(cures.map(({ code }) => code))).toEqual(new Set(cureCodes));
    for (const cure of cures)
      expect(checkDrive(cure.existing)).toMatchObject({
        verdict: "ok",
        drive: { key: cure.drive.key },
      });
  });
});

it("never gives a weaker drive for more power", () => {
  const layout = ({ key }: Drive) => key.slice(0, key.lastIndexOf("_"));
  for (const duty of duties.slice(0, 8)) {
    const light = { ...duty, absorbedKw: undefined, driverShaftMm: undefined };
    const before = new Map(everything(light).map((drive) => [layout(drive), drive.capacityKw!]));
    const after = everything({ ...light, motorKw: 1.5 * duty.motorKw });
    expect(after.filter((drive) => !(drive.capacityKw! >= before.get(layout(drive))!))).toEqual([]);
  }
});

it("gives a reason and a way out whenever nothing fits", () => {
  const cramped = duties.map((duty): Duty => ({ ...duty, family: "timing", maxPulleyMm: 120 }));
  const stuck = cramped
    .map((duty) => ({ duty, ...sizeDrive(duty) }))
    .filter(({ total }) => total === 0);
  expect(stuck.length).toBeGreaterThan(20);
  for (const { duty, reasons, relaxations } of stuck) {
    expect(reasons).not.toEqual([]);
    expect(relaxations).not.toEqual([]);
    for (const { patch } of relaxations)
      expect(sizeDrive(dutySchema.parse(applyPatch(duty, patch))).total).toBeGreaterThan(0);
  }
});
