export const quoteLimits = {
  drives: 1000,
  lines: 6000,
  quantity: 100_000,
  unitPrice: 9_999_999,
  netTotal: 999_999_999_999,
  description: 10_000,
  note: 5000,
  choices: 99,
  pastedItems: 200,
};
