import { StyleSheet } from "@react-pdf/renderer";
import { palette } from "@/lib/formats/drawing/figure";

/** In points. */
export const margin = 40;

export const textSize = 8.5;

export const styles = StyleSheet.create({
  row: { flexDirection: "row" },
  fill: { flex: 1 },
  block: { marginTop: 10 },
  prose: { fontSize: textSize, lineHeight: 1.35 },
  strong: { fontWeight: 600 },
  muted: { color: palette.muted },
  small: { fontSize: 7.5, color: palette.muted },
  warn: { color: palette.warn },
  figure: { textAlign: "right", fontFeatureSettings: { tnum: true, calt: false } },
  ruled: { borderBottomWidth: 0.5, borderBottomColor: palette.line },
});
