import { z } from "zod";

/** What a member state decides for its register. */
export const stateSettingsSchema = z.strictObject({
  /** Annex, section 1.3. */
  responsibleBody: z.string().trim().max(200).default(""),
  /** The Table 1 numbers of the "other" (S) parameters that it requires. */
  alsoRequired: z.array(z.string()).default([]),
  /** By company code. */
  managerNames: z.record(z.string(), z.string().trim().max(200)).default({}),
  editorsPublish: z.boolean().default(false),
  /** Speeds and locations are entered and shown in mph and miles. */
  miles: z.boolean().default(false),
  /** MM-DD, the day of each year on which its network statement is published. */
  networkStatementDay: z
    .string()
    .refine((day) => z.iso.date().safeParse(`2001-${day}`).success, "Give a day of the year as MM-DD.")
    .nullable()
    .default(null),
});

export type StateSettings = z.output<typeof stateSettingsSchema>;
