/** Adds the tests for which CI has no time. */
export const THOROUGH = Boolean(process.env.RINF_THOROUGH);
