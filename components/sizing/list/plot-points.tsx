"use client";

import type { ReactNode } from "react";
import { driveHref } from "@/components/sizing/drive/drive-links";

interface Props {
  points: { key: string; name: string; x: number; y: number }[];
  /** The page's address, less its drive. */
  address: string;
  shown: string | undefined;
}

/** A dot for each drive, which is a link to it. */
export function PlotPoints({ points, address, shown }: Props): ReactNode {
  return points.map(({ key, name, x, y }) => (
    <a
      key={key}
      href={driveHref(address, key)}
      tabIndex={-1}
      aria-label={name}
      aria-current={key === shown}
    >
      <title>{name}</title>
      <circle
        cx={x}
        cy={y}
        r={key === shown ? 6 : 4.5}
        className={
          key === shown ? "fill-ink stroke-white" : "fill-accent/70 stroke-white hover:fill-ink"
        }
      />
    </a>
  ));
}
