import { z } from "zod";

export const policySchema = z.strictObject({
  networkType: z.enum(["TEN HS", "TEN CR", "off-TEN"]).optional(),
  status: z.enum(["TSI-verified", "existing"]).optional(),
  alsoRequired: z.array(z.string()).optional(),
});

export type ObligationPolicy = z.infer<typeof policySchema>;
