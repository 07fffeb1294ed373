export const quoteLimits = {
  drives: 1000,
  lines: 6000,
  quantity: 100_000,
  unitPrice: 9_999_999,
  netTotal: 999_999_999_999,
  description: 10_000,
  note: 5000,
  choices: 99,
  pastedItems: 300,
  /** No more than a description, which the rest of a message becomes. */
  pasted: 10_000,
};

/** A form with a field for each of thousands of lines would be slow to show and to post. */
export const linesPerPage = 100;
