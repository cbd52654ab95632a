import { z } from "zod";

const limit = z.coerce.number().int().min(1).max(1000);

export const pageSchema = z.object({
  cursor: z.coerce.number().int().nonnegative().default(0),
  limit: limit.default(50),
});

/** For a list that is short by nature, and comes whole unless a limit is asked for. */
export const wholePageSchema = pageSchema.extend({ limit: limit.optional() });
