import type { Duty } from "../base/duty";
import type { BeltGrade } from "../base/stock";
import type { Drive } from "../base/types";
import type { Candidate } from "../mechanics/candidate";
import { centreWarnings } from "../mechanics/centres";
import { spanMm } from "../mechanics/geometry";
import { beltPart, billOfMaterials, priceOfParts } from "../mechanics/parts";
import { round } from "../mechanics/tables";
import { buildDrive, keyOf, orderOf } from "./build";
import type { Design } from "./design";
import type { Run } from "./layout";
import { speedErrorPct } from "./pairs";
import { beltCount, type Rating } from "./profile";
import type { PulleySet } from "./pulley-set";
import { shaftLoadN } from "./rate";
import type { Trial } from "./trial";

/** A checked drive's figures, with what only a duty can add to them. */
export function buildSized(design: Design, duty: Duty): Drive {
  const drive = buildDrive(design);
  drive.speedErrorPct = round(speedErrorPct(design.run.pair, duty), 2);
  drive.warnings.push(...centreWarnings(duty, design.run.centreMm));
  return drive;
}

/** A belt on a set of pulleys. There are thousands of these, so each holds as little as it can. */
export class FixedCandidate implements Candidate {
  constructor(
    readonly match: Trial,
    readonly pulleys: PulleySet,
    private readonly run: Run,
    private readonly rating: Rating,
    private readonly grade: BeltGrade | undefined,
    readonly reserved: boolean,
    readonly faults: number,
  ) {}

  get lengthMm(): number {
    return this.run.lengthMm;
  }

  get centreMm(): number {
    return this.run.centreMm;
  }

  shaftLoadN(belowN = Infinity): number | undefined {
    const { scope, load } = this.match;
    const { size } = this.pulleys;
    const { pair, centreMm } = this.run;
    // No method tensions the two strands to less than the pull.
    const leastN =
      (1000 *
        Math.min(load.powerKw, load.designKw) *
        spanMm(pair.smallMm, pair.largeMm, centreMm)) /
      (pair.beltSpeedMs * centreMm);
    if (leastN >= belowN) return undefined;
    const tensionN = this.rating.strandTensionN?.(this.run, size, load);
    return tensionN && shaftLoadN(tensionN, beltCount(scope.profile, size), this.run.wrapDeg);
  }

  key(): string {
    return keyOf(this.design());
  }

  price(): number {
    const { pulleys, run } = this;
    const { profile, search, beltPrices } = this.match.scope;
    const { priceOf } = search.options;
    if (pulleys.price === undefined) {
      const design = this.design();
      const orders = [orderOf(design, "driver"), orderOf(design, "driven")] as const;
      pulleys.price = priceOfParts(billOfMaterials(...orders, run.pair.driverIsSmall), priceOf);
    }
    if (pulleys.price === Infinity) return Infinity;
    const prices = (beltPrices[pulleys.sizeIndex] ??= new Map<number, number>());
    let price = prices.get(run.lengthMm);
    if (price === undefined) {
      price = priceOfParts([beltPart(profile.belt(run.lengthMm, pulleys.size))], priceOf);
      prices.set(run.lengthMm, price);
    }
    return pulleys.price + price;
  }

  build(): Drive {
    return buildSized(this.design(), this.match.scope.search.duty);
  }

  private design(): Design {
    const { pulleys, run, rating, grade } = this;
    const { scope } = this.match;
    const { size, driver, driven } = pulleys;
    const mounts = { driver, driven };
    return { profile: scope.profile, run, size, service: scope.search.duty, rating, grade, mounts };
  }
}
