import { hash, randomBytes } from "node:crypto";

export const newKey = (): string => randomBytes(32).toString("base64url");

/** A key has 256 random bits, so a fast hash is enough to make a copy of the database useless. */
export const hashOf = (key: string): string => hash("sha256", key, "base64url");
