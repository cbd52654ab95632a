import { useState, type ReactNode } from "react";
import { Fold } from "@/components/route/fold";
import type { TrainField } from "@/lib/compatibility/train";
import {
  FIELDS_IN_ORDER,
  MAIN_FIELDS,
  subjectOf,
  SUBJECTS,
  type Subject,
} from "@/lib/compatibility/vehicles/field-kinds";
import type { Wanted } from "@/lib/compatibility/vehicles/most-settling";
import type { Values } from "@/lib/compatibility/vehicles/vehicle";
import { FieldInput } from "./train-field";
import { usePhrases } from "./use-phrases";

const MOST_WANTED = 8;

export const fieldId = (field: TrainField): string => `train-${field}`;

export interface Guidance {
  readonly wanted?: readonly Wanted[];
  /** The field that the user came for. */
  readonly field?: TrainField;
}

interface Props extends Guidance {
  readonly values: Values;
  readonly onChange: (field: TrainField, value: unknown) => void;
  readonly noteOn?: (field: TrainField) => string | undefined;
  /** Subjects that no rule asks of this vehicle. */
  readonly without?: readonly Subject[];
  /** False where the vehicles already say what matters first. */
  readonly mainFirst?: boolean;
}

/** Every field once: the few that matter first, then those that the route is waiting for, then the rest by subject. */
export function ValuesForm({
  values,
  onChange,
  noteOn,
  without = [],
  mainFirst = true,
  ...guidance
}: Props): ReactNode {
  const { t } = usePhrases();
  // A field stays where it is while the user fills it in.
  const [{ wanted = [], field: sought }] = useState(guidance);
  const asked = (fields: readonly TrainField[]): TrainField[] =>
    fields.filter((field) => !without.includes(subjectOf(field)));
  const main = mainFirst ? asked(MAIN_FIELDS) : [];
  const next = asked(wanted.map(({ field }) => field))
    .filter((field) => !main.includes(field))
    .slice(0, MOST_WANTED);
  const rest = asked(FIELDS_IN_ORDER).filter((field) => !main.includes(field) && !next.includes(field));

  function badgeOn(field: TrainField): string | undefined {
    const metres = wanted.find((open) => open.field === field)?.lengthMetres;
    if (metres === undefined) return undefined;
    return metres > 0 ? t("form.atStake", { kilometres: Math.max(metres / 1000, 0.1) }) : t("form.atPoints");
  }

  const inputs = (fields: readonly TrainField[]): ReactNode => (
    <div className="grid items-start gap-x-5 gap-y-3 sm:grid-cols-2">
      {fields.map((field) => (
        <FieldInput
          key={field}
          id={fieldId(field)}
          {...{ field, values }}
          badge={badgeOn(field)}
          note={noteOn?.(field)}
          onChange={(value) => onChange(field, value)}
        />
      ))}
    </div>
  );
  const unfolded = (title: string, fields: readonly TrainField[]): ReactNode =>
    fields.length > 0 && (
      <fieldset className="min-w-0 pb-5">
        <legend className="mb-2 text-xs font-semibold tracking-wide text-muted uppercase">{title}</legend>
        {inputs(fields)}
      </fieldset>
    );

  return (
    <div>
      {unfolded(t("form.main"), main)}
      {unfolded(t("form.wanted"), next)}
      {SUBJECTS.map((subject) => {
        const fields = rest.filter((field) => subjectOf(field) === subject);
        const stated = fields.filter((field) => values[field] !== undefined).length;
        return (
          fields.length > 0 && (
            <Fold
              key={subject}
              title={t(`subject.${subject}`)}
              aside={t("form.stated", { stated, count: fields.length })}
              open={sought !== undefined && fields.includes(sought)}
            >
              {inputs(fields)}
            </Fold>
          )
        );
      })}
    </div>
  );
}
