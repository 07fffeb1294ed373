import { Text, View } from "@react-pdf/renderer";
import { Fragment, type ReactNode } from "react";
import { palette } from "@/lib/formats/drawing/figure";
import {
  isMissing,
  noteOf,
  textOf,
  type Blocks,
  type Cell,
  type Column,
  type RowGroup,
} from "@/lib/formats/paper/paper";
import { Alerts } from "./alerts";
import { cutWordsOver } from "./fonts";
import { styles, textSize } from "./styles";

const gutter = 6;
// Far down a long table, rounding makes touching rows overlap, and react-pdf then drops them all.
const rowGap = 0.25;
const cutCode = cutWordsOver(14);
const digitWidth = 0.62 * textSize;

/** A figure never wraps: its column grows to hold the longest. */
function fitted(columns: Column[], groups: RowGroup[]): Column[] {
  const rows = groups.flatMap((group) => group.rows);
  return columns.map((column, index) => {
    if (column.kind !== "figure") return column;
    const longest = rows.reduce((most, row) => Math.max(most, textOf(row[index] ?? "").length), 0);
    return { ...column, width: Math.max(column.width ?? 0, longest * digitWidth + gutter) };
  });
}

function cells(columns: Column[], row: Cell[], head = false): ReactNode {
  return columns.map(({ kind, width }, index) => {
    const cell = row[index] ?? "";
    return (
      <Text
        key={index}
        hyphenationCallback={kind === "code" ? cutCode : undefined}
        style={[
          width ? { width } : styles.fill,
          kind === "figure" ? styles.figure : { paddingRight: width ? gutter : 2 * gutter },
          kind === "code" && !head ? styles.strong : {},
          isMissing(cell) ? styles.warn : {},
        ]}
      >
        {textOf(cell)}
        {noteOf(cell) && (
          <Text style={[styles.small, { fontWeight: 400 }]}>{`\n${noteOf(cell)}`}</Text>
        )}
      </Text>
    );
  });
}

/** Only a row that may be taller than a fifth of a page is allowed to run over to the next. */
function isTall(row: Cell[]): boolean {
  return row.map(textOf).some((text) => text.length > 400 || text.split("\n").length > 12);
}

const line = { flexDirection: "row", paddingVertical: 4, paddingHorizontal: gutter } as const;

const tickBox = {
  ...{ width: 8.5, height: 8.5, marginTop: 1, borderRadius: 1.5, borderWidth: 0.75 },
  ...{ borderColor: palette.accent, backgroundColor: "white" },
};

function groupHead({ heading, tick, title, amount, detail, alerts }: RowGroup): ReactNode {
  return (
    <>
      {heading && (
        <Text
          style={[
            styles.strong,
            { paddingTop: 9, paddingBottom: 4, paddingHorizontal: gutter },
            { fontSize: 10, color: palette.accent },
          ]}
        >
          {heading}
        </Text>
      )}
      {(title ?? tick) && (
        <View
          style={[
            { paddingVertical: 5, paddingHorizontal: gutter, gap: 1 },
            { backgroundColor: tick ? palette.accentSoft : palette.canvas },
          ]}
        >
          <View style={[styles.row, styles.strong, { gap: 5 }]}>
            {tick && <View style={tickBox} />}
            {tick && <Text style={{ color: palette.accent }}>{tick}</Text>}
            <Text style={styles.fill}>{title}</Text>
            {amount && <Text>{amount}</Text>}
          </View>
          {detail && <Text style={styles.small}>{detail}</Text>}
        </View>
      )}
      {alerts?.length ? <Alerts alerts={alerts} /> : null}
    </>
  );
}

/** `closing` goes to a new page only with the last row, so that what is signed shows what was sold. */
export function Table(props: Blocks["table"] & { closing?: ReactNode }): ReactNode {
  const { groups, closing } = props;
  const columns = fitted(props.columns, groups);
  const headers = columns.map((column) => column.header);
  const rowView = (row: Cell[], index: number): ReactNode => (
    <View key={index} wrap={isTall(row)} style={[line, styles.ruled, { alignItems: "flex-start" }]}>
      {cells(columns, row)}
    </View>
  );
  const body = (group: RowGroup, index: number): ReactNode => {
    const { rows } = group;
    const closes = closing && index === groups.length - 1;
    const held = closes ? rows.slice(-1).filter((row) => !isTall(row)) : [];
    const free = rows.slice(0, rows.length - held.length);
    const headHeld = closes && free.length === 0;
    // A title stays with its first row. Asking for room under each would chain short groups together.
    const first = free.slice(0, 1).filter((row) => !isTall(row));
    return (
      <Fragment key={index}>
        {!headHeld && (
          <View wrap={false} minPresenceAhead={first.length > 0 ? 0 : 40}>
            {groupHead(group)}
            {first.map(rowView)}
          </View>
        )}
        {free.slice(first.length).map(rowView)}
        {closes && (
          <View wrap={false}>
            {headHeld && groupHead(group)}
            {held.map(rowView)}
            {closing}
          </View>
        )}
      </Fragment>
    );
  };
  return (
    <View style={[styles.block, { rowGap }]}>
      <View
        fixed
        wrap={false}
        minPresenceAhead={50}
        style={[line, styles.small, { borderBottomWidth: 1, borderBottomColor: palette.accent }]}
      >
        {cells(columns, headers, true)}
      </View>
      {groups.length > 0 ? groups.map(body) : closing}
    </View>
  );
}
