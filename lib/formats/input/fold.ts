/** Lower case, without accents. */
export function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The letters and digits of a name, folded, with one space between words. */
export function foldWords(text: string): string {
  return fold(text)
    .replace(/[^a-z\d]+/g, " ")
    .trim();
}
