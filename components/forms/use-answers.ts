import { useMemo, useState } from "react";
import { hasSets, sameAnswers } from "@/lib/editing/answers";
import type { Answer } from "@/lib/editing/commands";
import { fieldById, type Field } from "@/lib/editing/fields";
import { obligationsIn, type Form, type FormField } from "@/lib/editing/form";
import { answersOf, rowsOf, type Row } from "@/lib/editing/rows";
import type { Obligation } from "@/lib/validation/obligations";

export type Place = "identity" | "required" | "rest";

/** A field as it stands in the form at this moment. */
export interface LiveField {
  readonly field: Field;
  readonly stated: FormField;
  readonly rows: readonly Row[];
  readonly answers: readonly Answer[];
  readonly changed: boolean;
  readonly obligation: Obligation;
  readonly place: Place;
  readonly systems: readonly string[];
}

/** A touched field keeps its place, so that it does not move away while someone types in it. */
type Touched = Readonly<Record<string, { readonly rows: readonly Row[]; readonly place: Place }>>;

export interface LiveForm {
  readonly fields: readonly LiveField[];
  /** Required, and with no answer of any kind. */
  readonly open: readonly LiveField[];
  readonly setRows: (live: LiveField, rows: readonly Row[]) => void;
  readonly answerOpen: (applicable: "N" | "NYA") => void;
  readonly reset: () => void;
}

export function useAnswers(form: Form): LiveForm {
  const [touched, setTouched] = useState<Touched>({});
  const untouched = useMemo(
    () =>
      form.fields.flatMap((stated) => {
        const field = fieldById(form.kind, stated.id);
        return field ? { field, stated, rows: rowsOf(field, stated.answers), answers: stated.answers } : [];
      }),
    [form],
  );

  const answered = untouched.map((one) => {
    const rows = touched[one.field.id]?.rows;
    return rows ? { ...one, rows, answers: answersOf(one.field, rows, form.line) } : one;
  });
  const obligationOf = obligationsIn(form, answered);
  const systemsOf = ({ parameter }: Field): string[] => {
    const alike = answered.filter(({ field }) => field.parameter.xml?.set === parameter.xml?.set);
    return [...new Set(alike.flatMap(({ rows }) => rows.flatMap(({ set }) => set ?? [])))];
  };
  const fields = answered.map((one): LiveField => {
    const { field, stated, answers } = one;
    const obligation = obligationOf(field, stated.meets);
    const place =
      field.header || field.vocabulary === "own" ? "identity" : obligation === "required" ? "required" : "rest";
    return {
      ...one,
      obligation,
      changed: answers !== stated.answers && !sameAnswers(answers, stated.answers),
      place: touched[field.id]?.place ?? place,
      systems: hasSets(field) ? systemsOf(field) : [],
    };
  });
  const open = fields.filter(
    ({ field, obligation, answers }) => !field.header && obligation === "required" && answers.length === 0,
  );

  const setRows: LiveForm["setRows"] = ({ field, place }, rows) =>
    setTouched((before) => ({ ...before, [field.id]: { rows, place } }));
  return {
    fields,
    open,
    setRows,
    answerOpen(applicable) {
      for (const live of open)
        if (applicable === "NYA" || !live.field.parameter.alwaysApplies) setRows(live, [{ applicable, parts: [] }]);
    },
    reset: () => setTouched({}),
  };
}
