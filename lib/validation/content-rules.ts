/** What can be wrong with the data in a readable file. */
export const CONTENT_RULES = { "missing-end-point": "error" } as const;
