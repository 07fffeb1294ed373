export const quoteLimits = {
  drives: 1000,
  lines: 6000,
  quantity: 100_000,
  unitPrice: 9_999_999,
  netTotal: 999_999_999_999,
  description: 10_000,
  note: 5000,
  choices: 99,
  entry: 500,
  messages: 10,
  recipients: 10,
  undoSteps: 20,
};

/** A form with a field for each of thousands of lines would be slow to show and to post. */
export const linesPerPage = 100;
