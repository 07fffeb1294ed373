import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { palette } from "@/lib/formats/drawing/figure";
import type { Blocks } from "@/lib/formats/paper/paper";
import { styles } from "./styles";

const note = { color: palette.muted, borderLeftColor: palette.edge };
const warning = {
  color: palette.warn,
  borderLeftColor: palette.warn,
  backgroundColor: palette.warnSoft,
};

export function Alerts({ title, alerts }: Blocks["alerts"]): ReactNode {
  // A note that names hundreds of drives can be taller than a page.
  const long = alerts.reduce((length, { text }) => length + text.length + 100, 0) > 2000;
  return (
    <View wrap={long} style={{ marginVertical: 5, gap: 2, fontSize: 7.5 }}>
      {title && (
        <Text style={[styles.strong, styles.warn, { marginTop: 4, fontSize: 8.5 }]}>{title}</Text>
      )}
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
