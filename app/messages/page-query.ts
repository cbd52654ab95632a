import { z } from "zod";

/** PostgreSQL takes no zero byte, even to compare. */
const id = z
  .string()
  .transform((text) => text.replaceAll("\0", "\ufffd"))
  .optional()
  .catch(undefined);

/** A `test` that cannot be read counts as a test: that mistake stores nothing. */
export const pageQuerySchema = z.object({ train: id, copy: id, test: z.stringbool().default(false).catch(true) });
