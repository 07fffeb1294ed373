/** What a user may choose when detection is wrong. */
export const encodings = [
  "utf-8",
  "windows-1252",
  "iso-8859-15",
  "macintosh",
  "cp850",
  "windows-1250",
  "windows-1251",
] as const;
export type Encoding = (typeof encodings)[number];
