/** Far above real use: a generated case has a few thousand characters and nests about 30 deep. */
export const MAX_CASE_BYTES = 1_000_000;
export const MAX_NESTING = 400;
