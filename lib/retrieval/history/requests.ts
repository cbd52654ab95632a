import { z } from "zod";
import { changeFilterSchema } from "./change-rows";
import { releasePairSchema } from "./release-changes";

export const changeListSchema = changeFilterSchema.extend({ format: z.enum(["json", "csv"]).default("json") });

export const changesQuerySchema = releasePairSchema.extend(changeListSchema.shape);
