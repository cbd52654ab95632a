import { existsSync } from "node:fs";
import path from "node:path";
import { dialectAt } from "./dialect";

export const dataFolder = (): string => path.resolve(process.env.RINF_DATA || "data");

export const registerFile = (): string => path.join(dataFolder(), "register.db");

/** The user's register: in the database that DATABASE_URL names, or else in the data folder. */
export const registerLocation = (): string => process.env.DATABASE_URL || registerFile();

/** A database on a server counts as there: its operator has made it. */
export const registerExists = (): boolean =>
  dialectAt(registerLocation()) === "postgresql" || existsSync(registerFile());

/** Invented data has a file of its own, so that it can never mix with a user's. */
export const demonstrationFile = (): string => path.join(dataFolder(), "demonstration.db");
