import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { palette } from "@/lib/formats/drawing/figure";
import type { Blocks, Fact } from "@/lib/formats/paper/paper";
import { shortLines } from "./short-lines";
import { styles } from "./styles";

const sideWidth = 230;

function amount([label, value]: Fact): ReactNode {
  return (
    <View key={label} style={[styles.row, { gap: 8, paddingVertical: 3, paddingHorizontal: 6 }]}>
      <Text style={styles.fill}>{label}</Text>
      <Text style={styles.figure}>{value}</Text>
    </View>
  );
}

export function Totals({ rows, total, notes }: Blocks["totals"]): ReactNode {
  return (
    <View wrap={false} style={[styles.row, styles.block, { gap: 24 }]}>
      <Text style={[styles.fill, styles.muted, { paddingTop: 3 }]}>{shortLines(notes)}</Text>
      <View style={{ width: sideWidth }}>
        {rows.map(amount)}
        <View
          style={[
            styles.strong,
            { marginTop: 3, paddingVertical: 3, borderRadius: 3, fontSize: 10.5 },
            { color: palette.accent, backgroundColor: palette.accentSoft },
          ]}
        >
          {amount(total)}
        </View>
      </View>
    </View>
  );
}

export function Agreement({ terms, title, prompt }: Blocks["agreement"]): ReactNode {
  return (
    <View wrap={false} style={[styles.row, { marginTop: 16, gap: 24 }]}>
      <View style={[styles.fill, { gap: 6 }]}>
        {terms.map(([label, text]) => (
          <View key={label} style={{ gap: 1 }}>
            <Text style={styles.small}>{label}</Text>
            <Text>{shortLines([text])}</Text>
          </View>
        ))}
      </View>
      <View
        style={[
          { width: sideWidth, height: 84, padding: 8, gap: 2 },
          { borderWidth: 0.5, borderColor: palette.edge, borderRadius: 4 },
        ]}
      >
        <Text style={styles.strong}>{title}</Text>
        <Text style={styles.small}>{prompt}</Text>
      </View>
    </View>
  );
}
