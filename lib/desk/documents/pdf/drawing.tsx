import { G, Path, Svg, Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { figureWidth, lineSpacing, uprightShift } from "@/lib/formats/drawing/figure";
import type { Blocks } from "@/lib/formats/paper/paper";
import { fontFamily } from "./fonts";
import { styles } from "./styles";

const pointsPerUnit = 0.8;
const fontSize = 10;

export function Drawing({ figure }: Blocks["figure"]): ReactNode {
  return (
    <View wrap={false} style={[styles.block, { alignItems: "center" }]}>
      <Svg
        width={figureWidth * pointsPerUnit}
        height={figure.height * pointsPerUnit}
        viewBox={`0 0 ${figureWidth} ${figure.height}`}
      >
        {figure.shapes.map((shape, index) => (
          <Path key={index} fill="none" strokeLinejoin="round" {...shape} />
        ))}
        {figure.labels.map(({ x, y, lines, anchor, colour, strong, upright }, label) => (
          <G key={label} transform={`translate(${x}, ${y}) rotate(${upright ? -90 : 0})`}>
            {lines.map((line, index) => (
              <Text
                key={index}
                x={0}
                y={(upright ? uprightShift : index * lineSpacing) * fontSize}
                textAnchor={anchor}
                fill={colour}
                style={{ fontFamily, fontSize, fontWeight: strong && index === 0 ? 600 : 400 }}
              >
                {line}
              </Text>
            ))}
          </G>
        ))}
      </Svg>
      <Text style={[styles.small, { textAlign: "center" }]}>{figure.caption}</Text>
    </View>
  );
}
