import type { ReactNode } from "react";
import type { FieldProblem } from "@/lib/language/problem-words";

export function ProblemList({ problems }: { readonly problems: readonly FieldProblem[] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <div role="alert" className="space-y-1 border-l-4 border-fail bg-fail-wash px-3 py-2">
      {problems.map(({ message }, index) => (
        <p key={index}>{message}</p>
      ))}
    </div>
  );
}
