export const apiLimits = {
  bodyBytes: 256 * 1024,
  /** Duties or checks in one request. */
  items: 100,
  /** Drives in one answer. */
  drives: 20_000,
  /** For each key. An array counts once for each of its items. */
  usesPerMinute: 1200,
  ordersPerPage: { default: 50, max: 100 },
};
