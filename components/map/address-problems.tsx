import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FieldProblem } from "@/lib/language/problem-words";

interface Props {
  readonly problems: readonly FieldProblem[];
  /** For what was typed into a form: stands in place of the words about the address and its fields' names. */
  readonly title?: string | undefined;
  /** The way out. */
  readonly children?: ReactNode;
}

export function AddressProblems({ problems, title, children }: Props): ReactNode {
  const t = useTranslations("map.problems");
  return (
    <div role="alert" className="space-y-2 rounded border border-fail/40 bg-fail-wash p-3 wrap-anywhere">
      <h2 className="text-sm text-fail">{title ?? t("title")}</h2>
      <ul className="space-y-1">
        {problems.map(({ field, message }, index) => (
          <li key={index}>
            {!title && (
              <>
                <code className="font-semibold">{field}</code>:{" "}
              </>
            )}
            {message}
          </li>
        ))}
      </ul>
      {children}
    </div>
  );
}
