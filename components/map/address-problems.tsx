import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { FieldProblem } from "@/lib/language/problem-words";

interface Props {
  readonly problems: readonly FieldProblem[];
  /** The way out. */
  readonly children?: ReactNode;
}

export function AddressProblems({ problems, children }: Props): ReactNode {
  const t = useTranslations("map.problems");
  return (
    <div role="alert" className="space-y-2 rounded border border-fail/40 bg-fail-wash p-3 wrap-anywhere">
      <h2 className="text-sm text-fail">{t("title")}</h2>
      <ul className="space-y-1">
        {problems.map(({ field, message }, index) => (
          <li key={index}>
            <code className="font-semibold">{field}</code>: {message}
          </li>
        ))}
      </ul>
      {children}
    </div>
  );
}
