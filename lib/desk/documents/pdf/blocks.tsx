import { Text, View } from "@react-pdf/renderer";
import { Fragment, type ReactNode } from "react";
import { palette } from "@/lib/formats/drawing/figure";
import type { Block, Blocks } from "@/lib/formats/paper/paper";
import { Alerts } from "./alerts";
import { Agreement, Totals } from "./closing";
import { Drawing } from "./drawing";
import { shortLines } from "./short-lines";
import { Steps } from "./steps";
import { styles } from "./styles";
import { Table } from "./table";

function Panels({ panels }: Blocks["panels"]): ReactNode {
  return (
    <View
      wrap={false}
      style={[
        styles.row,
        styles.block,
        { gap: 12, padding: 10, borderRadius: 4, backgroundColor: palette.canvas },
      ]}
    >
      {panels.map(({ title, lines: [name, ...rest] }) => (
        <View key={title} style={[styles.fill, { gap: 2, fontSize: 8 }]}>
          <Text style={styles.small}>{title}</Text>
          <Text style={styles.strong}>{name}</Text>
          <Text style={{ fontSize: 8, lineHeight: 1.35 }}>{shortLines(rest)}</Text>
        </View>
      ))}
    </View>
  );
}

function Title({ text, detail, newPage }: Blocks["title"]): ReactNode {
  return (
    <View
      break={newPage}
      wrap={false}
      minPresenceAhead={60}
      style={{ marginTop: newPage ? 0 : 16 }}
    >
      <Text style={[styles.strong, { fontSize: 12 }]}>{text}</Text>
      {detail && <Text style={[styles.muted, { marginTop: 2 }]}>{detail}</Text>}
    </View>
  );
}

function Heading({ text }: Blocks["heading"]): ReactNode {
  return (
    <Text
      minPresenceAhead={70}
      style={[
        styles.strong,
        { marginTop: 14, marginBottom: -4, fontSize: 10, color: palette.accent },
      ]}
    >
      {text}
    </Text>
  );
}

function Facts({ facts }: Blocks["facts"]): ReactNode {
  return (
    <View wrap={false} style={[styles.row, styles.block, { flexWrap: "wrap", rowGap: 6 }]}>
      {facts.map(([label, value]) => (
        <View key={label} style={{ width: "25%", paddingRight: 8, gap: 1 }}>
          <Text style={styles.small}>{label}</Text>
          <Text style={styles.strong}>{value}</Text>
        </View>
      ))}
    </View>
  );
}

function content(block: Block): ReactNode {
  switch (block.kind) {
    case "panels":
      return <Panels {...block} />;
    case "title":
      return <Title {...block} />;
    case "heading":
      return <Heading {...block} />;
    case "text":
      return <Text style={[styles.block, styles.prose]}>{block.text}</Text>;
    case "facts":
      return <Facts {...block} />;
    case "alerts":
      return <Alerts {...block} />;
    case "table":
      return <Table {...block} />;
    case "totals":
      return <Totals {...block} />;
    case "agreement":
      return <Agreement {...block} />;
    case "figure":
      return <Drawing {...block} />;
    case "steps":
      return <Steps {...block} />;
  }
}

function pdfBlock(block: Block, index: number): ReactNode {
  return <Fragment key={index}>{content(block)}</Fragment>;
}

/** Terms that would not fit beside the signature box are printed before it, where they can run over. */
function longTermsFirst(block: Block): Block[] {
  if (block.kind !== "agreement") return [block];
  const text = block.terms.flat().join("\n");
  if (text.length < 900 && text.split("\n").length < 20) return [block];
  const terms = block.terms.flatMap(([label, text]): Block[] => [
    { kind: "heading", text: label },
    { kind: "text", text },
  ]);
  return [...terms, { ...block, terms: [] }];
}

/** A table's totals and the box to sign stay with its last row. */
export function pdfBlocks(all: Block[]): ReactNode[] {
  const at = all.findLastIndex(({ kind }) => kind === "table");
  const [table, closing] = [all[at], all.slice(at + 1).flatMap(longTermsFirst)];
  if (table?.kind !== "table" || closing[0]?.kind !== "totals") return all.map(pdfBlock);
  const held = closing.length === 2 ? closing : closing.slice(0, 1);
  return [
    ...all.slice(0, at).map(pdfBlock),
    <Table key="table" {...table} closing={held.map(pdfBlock)} />,
    ...closing.slice(held.length).map((block, index) => pdfBlock(block, at + index)),
  ];
}
