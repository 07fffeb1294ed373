/** Shared by the header, the drives and the lines. Under `xl` a line stacks, and shows its labels. */
export const lineGrid =
  "grid grid-cols-3 items-start gap-x-2 gap-y-1.5 px-4 xl:grid-cols-[9.5rem_minmax(0,1fr)_5rem_6.5rem_5.5rem_7.5rem_2rem]";
export const cellLabel = "[&>label]:text-xs [&>label]:text-muted xl:[&>label]:sr-only";
export const figureCell = `${cellLabel} [&_input]:text-right`;
/** Wording is seldom changed, so it looks like text until it is pointed at. */
export const quietText =
  "xl:[&_.control:not(:hover,:focus,[aria-invalid])]:border-transparent xl:[&_.control:not(:focus)]:bg-transparent";
export const removeCell = "col-start-3 row-start-1 justify-self-end xl:col-start-7 xl:pt-1";
