import { z } from "zod";
import { isRecord, valueAt } from "./fields";
import * as schemas from "./message";

const each = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> => z.array(item).default([]);
const locoType = schemas.locoTypeSchema.partial().optional();
const end = schemas.sectionEndSchema.partial().prefault({});

const sectionDraftSchema = schemas.journeySectionSchema.partial().extend({
  origin: end,
  destination: end,
  train: schemas.trainDataSchema.prefault({}),
  locomotives: each(schemas.locomotiveSchema.extend({ locoType })),
  wagons: each(schemas.wagonSchema.partial()),
  units: each(schemas.unitSchema.partial().extend({ locoType })),
});

const draftSchema = schemas.compositionMessageSchema.partial().extend({
  kind: schemas.compositionMessageSchema.shape.kind,
  identifiers: each(schemas.tafIdentifierSchema.partial()),
  sections: each(sectionDraftSchema),
});

/** The sound values of a message that may have faults. The rules take this, so that all faults show at once. */
export type MessageDraft = z.infer<typeof draftSchema>;
export type SectionDraft = z.infer<typeof sectionDraftSchema>;

const withoutGaps = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.filter((item) => item !== undefined).map(withoutGaps);
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutGaps(item)]))
    : value;
};

export function draftOf(json: unknown, faultyFields: readonly string[]): MessageDraft | undefined {
  const holder = { json: structuredClone(json) };
  for (const field of faultyFields) {
    const steps = ["json", ...field.split(".")];
    const parent = valueAt(holder, steps.slice(0, -1).join("."));
    if (isRecord(parent)) Reflect.deleteProperty(parent, steps.at(-1) ?? "");
  }
  return draftSchema.safeParse(withoutGaps(holder.json)).data;
}
