import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { palette } from "@/lib/formats/drawing/figure";
import type { Blocks } from "@/lib/formats/paper/paper";

const note = { color: palette.muted, borderLeftColor: palette.edge };
const warning = {
  color: palette.warn,
  borderLeftColor: palette.warn,
  backgroundColor: palette.warnSoft,
};

export function Alerts({ alerts }: Blocks["alerts"]): ReactNode {
  return (
    <View wrap={false} style={{ marginVertical: 5, gap: 2, fontSize: 7.5 }}>
      {alerts.map(({ text, serious }, index) => (
        <Text
          key={index}
          style={[
            { borderLeftWidth: 1.5, paddingVertical: 2, paddingHorizontal: 5 },
            serious ? warning : note,
          ]}
        >
          {text}
        </Text>
      ))}
    </View>
  );
}
