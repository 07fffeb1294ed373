import { figure, type Statement } from "../statement";
import { beltRange } from "../stock";
import type { Proposal, Grammar } from "./proposal";
import { namedLengthMm, WIDEST_MM } from "./toothed";
import { isBushed, mountDoubt, toothedKind } from "./toothed-pulleys";

/** `36 AT5/24-2` is 36 mm wide overall, with 24 teeth and 2 flanges. */
function pulley(said: Statement, name: string): Proposal {
  const { lead } = said;
  const [teeth, flanges] = said.after;
  if (!lead || !teeth || !flanges) return { kind: "pulley", doubt: "incomplete" };
  const code = `${lead.value} ${name}/${teeth.value}-${flanges.value}`;
  return {
    kind: "pulley",
    code,
    doubt: mountDoubt(said),
    nearMiss: isBushed(said) ? "bushed" : undefined,
  };
}

/** The belts `16 T10/1150` and `AT5 720 16`, and their pulleys. */
export const polyurethane: Grammar = (said, { name }, expected) => {
  const { lead, after } = said;
  const flanges = lead && after[1]?.value;
  const kind = toothedKind(
    said,
    flanges === 0 || flanges === 2 ? (said.kind ?? "pulley") : expected,
  );
  if (kind === "pulley") return pulley(said, name);

  const sizes = (lead ? [lead, ...after] : after).slice(0, 2).map(({ value }) => value);
  const largest = Math.max(...sizes);
  const pitchMm = Number(name.replace(/^A?T/, ""));
  const lengthMm = sizes.length > 1 || largest > 100 ? largest : namedLengthMm(said, pitchMm);
  const widthMm = figure(said, "width") ?? sizes.find((mm) => mm !== lengthMm && mm <= WIDEST_MM);
  const weak = name[0] === "T" && !(lead && lengthMm);
  if (!widthMm) return { kind, weak, doubt: lengthMm ? "width" : "length" };
  // With no word for a belt, the 24 of `T10-24` is the teeth of a bar.
  if (!lengthMm) return { kind, weak, nearMiss: kind || lead ? "by-the-metre" : "bar-stock" };
  // The 2 of `2 T10 1150` is more likely a quantity.
  const unusual = widthMm < Math.min(...(beltRange(name)?.widthsMm ?? [0]));
  return { kind: "belt", weak, code: `${widthMm} ${name}/${lengthMm}`, unusual };
};
