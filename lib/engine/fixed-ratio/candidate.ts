import type { Duty } from "../base/duty";
import type { BeltGrade } from "../base/stock";
import type { Drive } from "../base/types";
import type { Candidate } from "../mechanics/candidate";
import { centreWarnings } from "../mechanics/centres";
import { beltPart, priceOfParts } from "../mechanics/parts";
import { round } from "../mechanics/tables";
import { buildDrive, keyOf } from "./build";
import type { Design } from "./design";
import { runOf, type Run } from "./layout";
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
    /** Its index among the stock lengths. */
    private readonly belt: number,
    /** Its run, once known: most are never asked for their centres. */
    private placed: Run | undefined,
    private readonly rating: Rating,
    private readonly grade: BeltGrade | undefined,
    readonly reserved: boolean,
    readonly faults: number,
  ) {}

  get lengthMm(): number {
    return this.match.scope.stock.lengthsMm[this.belt]!;
  }

  private get run(): Run {
    return (this.placed ??= runOf(this.match.pairing.pair, this.lengthMm)!);
  }

  get centreMm(): number {
    return this.run.centreMm;
  }

  shaftLoadN(belowN = Infinity): number | undefined {
    const { scope, load, reach } = this.match;
    if (Math.min(load.powerKw, load.designKw) * reach.leastNPerKw >= belowN) return undefined;
    const { size } = this.pulleys;
    const tensionN = this.rating.strandTensionN?.(this.run, size, load);
    return tensionN && shaftLoadN(tensionN, beltCount(scope.profile, size), this.run.wrapDeg);
  }

  key(): string {
    return keyOf(this.design());
  }

  price(): number {
    const { scope } = this.match;
    const pulleysPrice = this.pulleys.price(scope);
    if (pulleysPrice === Infinity) return Infinity;
    const { size, sizeIndex } = this.pulleys;
    const prices = (scope.beltPrices[sizeIndex] ??= new Array<number>(
      scope.stock.lengthsMm.length,
    ));
    prices[this.belt] ??= priceOfParts(
      [beltPart(scope.profile.belt(this.lengthMm, size))],
      scope.search.options.priceOf,
    );
    return pulleysPrice + prices[this.belt]!;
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
