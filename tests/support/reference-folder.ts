import path from "node:path";
import { fileURLToPath } from "node:url";

/** Holds the specifications and national files, which keep their owners' terms and stay out of the project. */
export const REFERENCE_FOLDER =
  process.env.RINF_REFERENCE ?? fileURLToPath(new URL("../../../shared", import.meta.url));

export const referencePath = (...parts) => path.join(REFERENCE_FOLDER, ...parts);
