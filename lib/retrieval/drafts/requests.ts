/** The queries and bodies of the routes about drafts. */
import { z } from "zod";
import { commandSchema } from "../../editing/commands";
import { FILE_FORMATS } from "../../formats/write-file";
import { pageSchema } from "../paging";
import { findingFilterSchema } from "./check-report";

export const newDraftQuerySchema = z.object({
  dataset: z.string().min(1).max(40),
  /** Asked for by name, so that an empty file is never taken for it. */
  from: z.literal("release").optional(),
  edition: z.coerce.number().int().positive().optional(),
  published: z.iso.date().optional(),
});

/** The revision at which the file was downloaded. Later edits that it would overwrite are conflicts. */
export const draftFileQuerySchema = z.object({ revision: z.coerce.number().int().nonnegative().default(0) });

export const draftExportQuerySchema = z.object({ format: z.enum(FILE_FORMATS).default("xlsx") });

export const findingsQuerySchema = z.object({
  ...findingFilterSchema.shape,
  ...pageSchema.shape,
  format: z.enum(["json", "csv"]).default("json"),
});

export const editSchema = z.strictObject({ revision: z.int(), command: commandSchema });
export const rescheduleSchema = z.strictObject({ published: z.iso.date().nullable(), revision: z.int().optional() });
export const undoSchema = z.strictObject({ revision: z.int() });
export const updateSchema = z.strictObject({ keepMine: z.boolean().optional() });
export const returnSchema = z.strictObject({ comment: z.string().trim().min(1).max(2000).nullable().default(null) });

/** For submitting, and for publishing. */
export const approvalSchema = z.strictObject({ revision: z.int().optional(), confirmRemovals: z.boolean().optional() });

export const confirmationSchema = z.strictObject({ edition: z.int().optional() });
