import { Text, View } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { palette } from "@/lib/formats/drawing/figure";
import type { Blocks } from "@/lib/formats/paper/paper";
import { styles } from "./styles";

export function Steps({ steps }: Blocks["steps"]): ReactNode {
  return (
    <View style={styles.block}>
      {steps.map(({ title, source, formula, working, result, corrections }, index) => (
        <View
          key={index}
          wrap={false}
          style={[styles.row, styles.ruled, { paddingVertical: 3, gap: 6 }]}
        >
          <Text style={[styles.muted, styles.figure, { width: 12 }]}>{index + 1}</Text>
          <View style={{ width: 160 }}>
            <Text style={styles.strong}>{title}</Text>
            <Text style={[styles.small, { fontSize: 7 }]}>{source}</Text>
          </View>
          <View style={styles.fill}>
            <Text>{formula}</Text>
            {working && <Text style={{ color: palette.accent }}>{`= ${working}`}</Text>}
            {corrections.length > 0 && (
              <Text style={[styles.small, styles.warn]}>{corrections.join("\n")}</Text>
            )}
          </View>
          <Text style={[styles.strong, styles.figure, { width: 66 }]}>{result}</Text>
        </View>
      ))}
    </View>
  );
}
