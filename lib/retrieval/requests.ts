/** The queries of the routes that read the register. */
import { z } from "zod";
import { REPORT_FORMATS } from "../formats/report/report";
import { EXPORT_FORMATS } from "../formats/write-file";
import { STATES } from "../network/states";
import { asOfQuerySchema } from "./citation";

export const pointsQuerySchema = asOfQuerySchema.extend({ q: z.string().max(200).default("") });

export const exportQuerySchema = asOfQuerySchema
  .pick({ edition: true })
  .extend({ format: z.enum(EXPORT_FORMATS).default("xml") });

export const templateQuerySchema = z.object({ format: z.enum(["xlsx", "csv"]).default("xlsx") });

export const stateParamsSchema = z.object({ state: z.enum(STATES) });

export const mapQuerySchema = asOfQuerySchema.extend({ fingerprint: z.string().optional() });

/** Without `format`, a route answers in JSON. A CSV file holds one table, counted from 1. */
export const downloadQuerySchema = z.object({
  format: z.enum(REPORT_FORMATS).optional(),
  table: z.coerce.number().int().min(1).default(1),
});
