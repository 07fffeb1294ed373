import { Document, Page, Path, Svg, Text, View, type DocumentProps } from "@react-pdf/renderer";
import type { ReactElement, ReactNode } from "react";
import { encode } from "uqr";
import { intlLocales } from "@/lib/formats/i18n/locales";
import { labelSheets, type Label, type Labels } from "@/lib/formats/paper/labels";
import { fontFamily } from "./fonts";
import { styles } from "./styles";

const pt = (mm: number): number => (mm * 72) / 25.4;
const a4 = { widthMm: 210, heightMm: 297 };
const gapMm = 2.5;

/** One rectangle for each run of dark modules. At level Q, a quarter of the code can be dirty or torn. */
function qrCode(url: string, sideMm: number): ReactNode {
  const { data, size } = encode(url, { ecc: "Q", border: 2 });
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join("").matchAll(/1+/g)].map(
      ({ index, 0: run }) => `M${index} ${y}h${run.length}v1h-${run.length}z`,
    ),
  );
  return (
    <Svg width={pt(sideMm)} height={pt(sideMm)} viewBox={`0 0 ${size} ${size}`}>
      <Path d={runs.join("")} fill="#000" />
    </Svg>
  );
}

function label(
  { tag, name, belts, tensions, url, prompt }: Label,
  { sheet, issuer }: Labels,
): ReactNode {
  const { widthMm, heightMm } = labelSheets[sheet];
  const scale = widthMm < 70 ? 0.78 : heightMm > 60 ? 1.2 : 1;
  const text = (words: string, size: number, maxLines: number, strong = false): ReactNode =>
    words && (
      <Text
        style={[
          strong ? styles.strong : {},
          { fontSize: size * scale, maxLines, textOverflow: "ellipsis" },
        ]}
      >
        {words}
      </Text>
    );
  const sideMm = { L7160: 22, L7163: 29, single: 29, L7165: 36 }[sheet];
  return (
    <View
      style={[styles.row, { height: "100%", padding: pt(2.5), gap: pt(1), alignItems: "center" }]}
    >
      <View style={[styles.fill, { gap: 1.5 * scale }]}>
        {text(tag, tag.length > 22 ? 8 : 11, 1, true)}
        {text(name, 7, 1)}
        {text(belts, belts.length > 22 ? 8 : 13, 3, true)}
        {text(tensions.join("\n"), 7, heightMm > 60 ? 8 : 3)}
        <View style={{ borderTopWidth: 0.5, paddingTop: 2 }}>
          {text(issuer.name, 7.5, 1, true)}
          {text(issuer.phone, 7.5, 1)}
        </View>
      </View>
      <View style={{ width: pt(sideMm), alignItems: "center" }}>
        {qrCode(url, sideMm)}
        {text(prompt, 6.5, 1)}
      </View>
    </View>
  );
}

export function labelDocument(labels: Labels): ReactElement<DocumentProps> {
  const { columns, rows, widthMm, heightMm } = labelSheets[labels.sheet];
  const page = labels.sheet === "single" ? { widthMm, heightMm } : a4;
  const leftMm = (page.widthMm - columns * widthMm - (columns - 1) * gapMm) / 2;
  const topMm = (page.heightMm - rows * heightMm) / 2;
  const perPage = columns * rows;
  const places = [...Array<undefined>(labels.skip % perPage), ...labels.labels];
  const pages = Array.from({ length: Math.ceil(places.length / perPage) }, (_, index) =>
    places.slice(index * perPage, (index + 1) * perPage),
  );
  return (
    <Document
      title={labels.title}
      author={labels.issuer.name}
      creator="Entraxe"
      language={intlLocales[labels.locale]}
    >
      {pages.map((ones, index) => (
        <Page
          key={index}
          size={[pt(page.widthMm), pt(page.heightMm)]}
          style={{ fontFamily, fontFeatureSettings: { calt: false } }}
        >
          {ones.map(
            (one, place) =>
              one && (
                <View
                  key={place}
                  fixed
                  style={{
                    position: "absolute",
                    left: pt(leftMm + (place % columns) * (widthMm + gapMm)),
                    top: pt(topMm + Math.floor(place / columns) * heightMm),
                    width: pt(widthMm),
                    height: pt(heightMm),
                  }}
                >
                  {label(one, labels)}
                </View>
              ),
          )}
        </Page>
      ))}
    </Document>
  );
}
