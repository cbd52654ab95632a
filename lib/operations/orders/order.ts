/** An order as the log keeps it. These schemas set no limits, so that a stricter form never hides an older order. */
import { z } from "zod";
import { ORDER_TYPES } from "./forms";

const place = z.object({
  point: z.string().optional().describe("The id of an operational point."),
  kilometre: z.string().optional(),
  signal: z.string().optional(),
});
const stretch = z.object({ from: place, to: place });

const entry = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("tick"), value: z.literal(true) }),
  z.object({ kind: z.literal("place"), value: place }),
  z.object({ kind: z.literal("stretch"), value: stretch }),
  z.object({ kind: z.literal("speedLimits"), value: z.array(stretch.extend({ speed: z.int() })) }),
  z.object({ kind: z.enum(["speed", "distance", "orderNumber"]), value: z.int() }),
  z.object({ kind: z.enum(["phrase", "text"]), value: z.string() }),
]);

export const orderContentSchema = z.object({
  type: z.enum(ORDER_TYPES),
  signalBox: z.string(),
  date: z.iso.date(),
  time: z.string(),
  trainNumber: z.string(),
  at: place,
  track: z.string(),
  instructions: z.record(z.string(), entry).describe("The ticked boxes."),
  points: z
    .array(z.object({ id: z.string(), name: z.string() }))
    .describe("The names that its operational points had when it was recorded."),
});

export const writtenOrderSchema = orderContentSchema.extend({
  id: z.string(),
  organisation: z.string(),
  authorisationNumber: z.int(),
  status: z.enum(["open", "revoked"]).nullable().describe("Only an order 03 has one."),
  revokedBy: z.object({ id: z.string(), authorisationNumber: z.int() }).nullable(),
  revokes: z.object({ id: z.string(), authorisationNumber: z.int() }).nullable(),
  recordedBy: z.string(),
  recordedAt: z.iso.datetime(),
});

export type OrderPlace = z.infer<typeof place>;
export type Stretch = z.infer<typeof stretch>;
/** What is filled in beside a ticked box. */
export type Entry = z.infer<typeof entry>;
export type OrderContent = z.infer<typeof orderContentSchema>;
export type WrittenOrder = z.infer<typeof writtenOrderSchema>;

type NamedPlace = readonly [field: string, place: OrderPlace];

const endsOf = (field: string, { from, to }: Stretch): NamedPlace[] => [
  [`${field}.from`, from],
  [`${field}.to`, to],
];

/** Each with its field in the request. */
export function placesOf({ at, instructions }: Pick<OrderContent, "at" | "instructions">): NamedPlace[] {
  const inBoxes = Object.entries(instructions).flatMap(([name, { kind, value }]): NamedPlace[] => {
    const field = `instructions.${name}`;
    if (kind === "place") return [[field, value]];
    if (kind === "stretch") return endsOf(field, value);
    return kind === "speedLimits" ? value.flatMap((limit, line) => endsOf(`${field}.${line}`, limit)) : [];
  });
  return [["at", at], ...inBoxes];
}
