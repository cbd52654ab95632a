import { z } from "zod";
import { emailSchema, grantSchema } from "./grant";

export const newAccountSchema = grantSchema.extend({ email: emailSchema });

export const accountChangeSchema = z
  .strictObject({ grant: grantSchema, disabled: z.boolean(), removeSecondFactor: z.boolean() })
  .partial();

export const newTokenSchema = z.strictObject({ name: z.string().trim().min(1).max(80) });
