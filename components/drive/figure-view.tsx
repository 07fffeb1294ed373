"use client";

import type { ReactNode } from "react";
import { figureWidth, lineSpacing, uprightShift, type Figure } from "@/lib/formats/drawing/figure";
import { rounded } from "@/lib/formats/drawing/paths";

/** Paints a figure. `children` are links drawn over it. */
export function FigureView({
  figure,
  children,
}: {
  figure: Figure;
  children?: ReactNode;
}): ReactNode {
  return (
    <figure className="@container mx-auto w-full max-w-xl break-inside-avoid print:max-w-lg">
      {/* Labels shrink against the picture as it grows, and so stay near one size on screen. */}
      <svg
        role={children ? "group" : "img"}
        aria-label={figure.description}
        viewBox={`0 0 ${figureWidth} ${figure.height}`}
        fill="none"
        strokeLinejoin="round"
        className="w-full text-[15px] @sm:text-[13px] @md:text-[11.5px] @lg:text-[10px]"
      >
        {figure.shapes.map((shape, index) => (
          <path key={index} {...shape} />
        ))}
        {figure.labels.map(({ x, y, lines, anchor, colour, strong, upright }, label) => (
          <text
            key={label}
            transform={`translate(${rounded(x)} ${rounded(y)})${upright ? " rotate(-90)" : ""}`}
            textAnchor={anchor}
            fill={colour}
          >
            {lines.map((line, index) => (
              <tspan
                key={index}
                x={0}
                y={`${upright ? uprightShift : index * lineSpacing}em`}
                fontWeight={strong && index === 0 ? 600 : undefined}
              >
                {line}
              </tspan>
            ))}
          </text>
        ))}
        {children}
      </svg>
      <figcaption className="mt-1 text-center text-xs text-muted print:text-[7.5pt]">
        {figure.caption}
      </figcaption>
    </figure>
  );
}
