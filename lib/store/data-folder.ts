import path from "node:path";

const dataFolder = (): string => path.resolve(process.env.RINF_DATA || "data");

export const registerFile = (): string => path.join(dataFolder(), "register.db");

/** Invented data has a file of its own, so that it can never mix with a user's. */
export const demonstrationFile = (): string => path.join(dataFolder(), "demonstration.db");
