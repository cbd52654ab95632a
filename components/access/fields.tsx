"use client";

import { useTranslations } from "next-intl";
import { use, type ComponentProps, type ReactNode } from "react";
import { PASSWORD_LENGTH } from "@/lib/access/password-length";
import type { FieldProblem } from "@/lib/language/problem-words";
import { FormContext, type Entered } from "./request-form";

interface Labelling {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
}

type Ties = Pick<ComponentProps<"input">, "id" | "name" | "className" | "aria-describedby" | "aria-invalid">;

function Labelled({ name, label, hint, control }: Labelling & { control: (ties: Ties) => ReactNode }): ReactNode {
  const form = use(FormContext);
  const [id, problem] = [form.id + name, form.problems.find(({ field }) => field === name)];
  return (
    <div className="space-y-1">
      <label htmlFor={id} className="block font-medium">
        {label}
      </label>
      <div id={`${id}-notes`}>
        {hint && <p className="text-muted">{hint}</p>}
        {problem && <p className="font-medium text-fail">{problem.message}</p>}
      </div>
      {control({
        id,
        name,
        className: "field aria-invalid:border-2 aria-invalid:border-fail",
        "aria-describedby": `${id}-notes`,
        "aria-invalid": Boolean(problem),
      })}
    </div>
  );
}

export function Field({ name, label, hint, ...input }: Labelling & ComponentProps<"input">): ReactNode {
  return <Labelled {...{ name, label, hint }} control={(ties) => <input required {...input} {...ties} />} />;
}

export function Choice({ name, label, hint, ...select }: Labelling & ComponentProps<"select">): ReactNode {
  return <Labelled {...{ name, label, hint }} control={(ties) => <select required {...select} {...ties} />} />;
}

export function CurrentPassword({ label }: { readonly label: string }): ReactNode {
  return <Field name="password" label={label} type="password" autoComplete="current-password" />;
}

export function NewPassword(): ReactNode {
  const t = useTranslations("access.form");
  const input = { type: "password", autoComplete: "new-password" };
  return (
    <>
      <Field name="newPassword" label={t("newPassword")} hint={t("passwordHint", PASSWORD_LENGTH)} {...input} />
      <Field name="repeated" label={t("repeated")} {...input} />
    </>
  );
}

/** The check for a form with `NewPassword`. */
export function useRepetitionCheck(): (entered: Entered) => FieldProblem | null {
  const t = useTranslations("access.form");
  return ({ newPassword, repeated }) =>
    newPassword === repeated ? null : { field: "repeated", message: t("differs") };
}
