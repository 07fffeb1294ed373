/** Shared by the header, the drives and the lines. In a narrow list, a line's figures go under its name. */
export const rowGrid =
  "relative grid grid-cols-[3.5rem_minmax(0,1fr)_4.125rem_minmax(0,1.15fr)] items-start gap-x-2 gap-y-1 border-t border-line px-3 py-2 @2xl:grid-cols-[minmax(0,1fr)_4.5rem_6rem_4.75rem_6.5rem_1.75rem] @2xl:pl-7";
export const nameCell = "col-span-full min-w-0 pr-8 @2xl:col-span-1 @2xl:pr-0";
export const figureCell =
  "[&_input]:text-right [&>label]:truncate [&>label]:text-[0.6875rem] [&>label]:font-normal [&>label]:text-muted gap-0! @2xl:[&>label]:sr-only @2xl:pt-1 [&_.control]:px-2 [&_.control]:min-h-8 [&_.control]:py-0.5";
export const netCell = "figure col-start-4 self-end @2xl:col-start-5 @2xl:self-start @2xl:pt-0.5";
export const menuCell =
  "absolute top-1 right-1.5 @2xl:relative @2xl:top-1.5 @2xl:right-0 @2xl:col-start-6";
/** Wording is seldom changed, so it looks like text until it is pointed at. */
export const quietText =
  "-ml-1.5 [&_.control]:min-h-6 [&_.control]:px-1.25 [&_.control]:py-0 [&_.control:not(:focus)]:bg-transparent [&_.control:not(:hover,:focus,:placeholder-shown,[aria-invalid])]:border-transparent [&_textarea]:field-sizing-content [&_textarea]:max-h-40 [&_textarea]:resize-none max-sm:[&_.control:not(:focus)]:text-[length:inherit]";
