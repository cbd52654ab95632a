import { hash } from "node:crypto";
import path from "node:path";

/** The URL of a PostgreSQL database in which tests may make schemas. Those that need it skip without it. */
export const POSTGRES = process.env.RINF_TEST_POSTGRES;

/** Set for the projects that run their tests a second time, on PostgreSQL. */
export const onPostgres = () => process.env.RINF_TEST_DIALECT === "postgresql";

/** A schema of its own for each data folder. */
export const serverLocationOf = (folder) =>
  `${POSTGRES}${POSTGRES.includes("?") ? "&" : "?"}schema=test_${hash("sha1", folder).slice(0, 16)}`;

export const locationOf = (folder) => (onPostgres() ? serverLocationOf(folder) : path.join(folder, "register.db"));
