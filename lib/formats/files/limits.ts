export const MAX_FILE_MB = 20;
export const MAX_FILE_BYTES = MAX_FILE_MB * 1024 * 1024;
/** A real list of 200,000 rows and seven columns unpacks to about 100 MB. */
export const MAX_UNPACKED_MB = 200;
export const MAX_COLUMNS = 200;
export const MAX_CELLS = 4_000_000;
/** As many as Excel holds. */
export const MAX_CELL_CHARS = 32_767;
/** How many filled rows are searched for the header. */
export const HEADER_SEARCH_ROWS = 50;
/** How many articles one price can be for. */
export const MAX_PER = 999_999;
