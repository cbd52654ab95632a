import { z } from "zod";

const daySchema = z.iso.date().nullable().default(null);

const stageSchema = z
  .strictObject({
    plannedFor: daySchema,
    completedOn: daySchema,
    /** How much there is to enter: kilometres of line, or for private sidings their number. */
    extent: z.number().nonnegative().max(1_000_000).nullable().default(null),
    note: z.string().trim().max(500).default(""),
  })
  .prefault({});

/** Article 6(1), with a stage for each kind of infrastructure in Article 5(2) to (5). */
const implementationPlanSchema = z.strictObject({
  submittedOn: daySchema,
  freightCorridors: stageSchema,
  recent: stageSchema,
  older: stageSchema,
  privateSidings: stageSchema,
});

export type ImplementationPlan = z.output<typeof implementationPlanSchema>;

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
    .refine((day) => z.iso.date().safeParse(`2001-${day}`).success, { params: { problem: "dayOfYear" } })
    .nullable()
    .default(null),
  implementationPlan: implementationPlanSchema.prefault({}),
});

export type StateSettings = z.output<typeof stateSettingsSchema>;
