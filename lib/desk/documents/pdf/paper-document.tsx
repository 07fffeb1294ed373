import { Document, Image as Picture, Page, Text, View } from "@react-pdf/renderer";
import type { DocumentProps, PageProps } from "@react-pdf/renderer";
import type { ReactElement, ReactNode } from "react";
import { palette } from "@/lib/formats/drawing/figure";
import { intlLocales } from "@/lib/formats/i18n/locales";
import type { Paper } from "@/lib/formats/paper/paper";
import { pdfBlocks } from "./blocks";
import { fontFamily } from "./fonts";
import { margin, styles, textSize } from "./styles";

function head({ issuer, title, reference, facts, marks }: Paper): ReactNode {
  return (
    <View wrap={false}>
      <View style={[styles.row, { gap: 24 }]}>
        <View style={styles.fill}>
          {issuer.logo && (
            <Picture
              src={issuer.logo}
              style={{
                width: 144,
                height: 42,
                marginBottom: 6,
                objectFit: "contain",
                objectPositionX: 0,
              }}
            />
          )}
          <Text style={[styles.strong, { fontSize: issuer.logo ? 10 : 14, marginBottom: 2 }]}>
            {issuer.name}
          </Text>
          <Text style={[styles.prose, styles.muted]}>{issuer.lines.join("\n")}</Text>
        </View>
        <View style={{ width: 230, textAlign: "right", gap: 2 }}>
          <Text style={[styles.strong, { fontSize: 20, color: palette.accent }]}>{title}</Text>
          <Text style={[styles.strong, { fontSize: 10, marginBottom: 4 }]}>{reference}</Text>
          {facts.map(([label, value]) => (
            <Text key={label}>
              <Text style={styles.muted}>{`${label}   `}</Text>
              {value}
            </Text>
          ))}
        </View>
      </View>
      {marks.length > 0 && (
        <Text
          style={[
            styles.block,
            styles.strong,
            styles.warn,
            { backgroundColor: palette.warnSoft, padding: 5, borderRadius: 3, textAlign: "center" },
          ]}
        >
          {marks.join("  ·  ")}
        </Text>
      )}
    </View>
  );
}

/** The foot is part of the page's layout, so however long it is the content stops above it. */
function frame({ title, reference, marks, legal, paging }: Paper): PageProps["layout"] {
  return function Frame({ children, pageNumber = 1, totalPages = pageNumber }): ReactNode {
    return (
      <>
        <View style={styles.fill}>{children}</View>
        <View
          style={[
            styles.small,
            { marginTop: 10, paddingTop: 5, borderTopWidth: 0.5, borderTopColor: palette.edge },
          ]}
        >
          <View style={styles.row}>
            <Text style={styles.fill}>{[title, reference, ...marks].join(" · ")}</Text>
            <Text style={{ width: 80, textAlign: "right" }}>
              {`${paging.page} ${pageNumber} ${paging.of} ${totalPages}`}
            </Text>
          </View>
          <Text style={{ fontSize: 6.5, marginTop: 2 }}>{legal}</Text>
        </View>
      </>
    );
  };
}

export function paperDocument(paper: Paper): ReactElement<DocumentProps> {
  return (
    <Document
      title={`${paper.title} ${paper.reference}`}
      author={paper.issuer.name}
      creator="Entraxe"
      language={intlLocales[paper.locale]}
    >
      <Page
        size="A4"
        layout={frame(paper)}
        style={{
          padding: margin,
          paddingBottom: 26,
          fontFamily,
          fontSize: textSize,
          color: palette.ink,
          // Inter would otherwise turn "3x4" and "->" into other signs than those typed.
          fontFeatureSettings: { calt: false },
        }}
      >
        {head(paper)}
        {pdfBlocks(paper.blocks)}
      </Page>
    </Document>
  );
}
