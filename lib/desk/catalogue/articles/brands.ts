import type { Basis, BeltGrade } from "@/lib/engine";
import { Prisma } from "@/lib/platform/database/generated/client";

export interface BrandSetting {
  key: string;
  /** 1 is offered first. */
  rank: number | null;
  /** Null: the lower of the published ratings. */
  basis: Basis | null;
  deratingPct: number;
}

export const brandsSql = Prisma.sql`SELECT key, rank, basis, "deratingPct"::float FROM "Brand"`;

export function brandKey(name: string): string {
  return name.toUpperCase();
}

/** The makers whose own tables the engine holds. Colmant Cuvelier makes VECO belts. */
const publishers: [RegExp, Basis][] = [
  [/\bOPTIBELT\b/, "optibelt"],
  [/\bVECO\b|\bCOLMANT\b/, "veco"],
];

export class Brands {
  private readonly settings: Map<string, BrandSetting>;

  constructor(settings: BrandSetting[]) {
    this.settings = new Map(settings.map((setting) => [setting.key, setting]));
  }

  /** What a manager has set, else what the name tells. */
  setting(name: string): BrandSetting {
    const key = brandKey(name);
    if (!this.settings.has(key)) {
      this.settings.set(key, {
        key,
        rank: null,
        basis: publishers.find(([pattern]) => pattern.test(key))?.[1] ?? null,
        deratingPct: 0,
      });
    }
    return this.settings.get(key)!;
  }

  grade(brand: string): BeltGrade {
    const { basis, deratingPct } = this.setting(brand);
    return {
      ...(brand && { brand }),
      ...(basis && { basis }),
      ...(deratingPct && { deratingPct }),
    };
  }
}
