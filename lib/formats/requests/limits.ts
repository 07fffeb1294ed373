/** In characters. */
export const LONGEST_REQUEST = 50_000;

export const MOST_ITEMS = 300;

export const requestFileLimits = { megabytes: 10, pdfPages: 20, rows: 1000, attachments: 5 };
