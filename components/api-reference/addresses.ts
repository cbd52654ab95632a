export const REFERENCE = "/api-reference";

/** The name is an operation's id, or that of a schema. */
export const referenceAddress = (name: string): string => `${REFERENCE}?about=${name}`;
