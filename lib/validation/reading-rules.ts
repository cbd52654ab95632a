/** What can be wrong with a file as such. */
export const READING_RULES = { "broken-xml": "error" } as const;
