import type { ReactNode } from "react";

const LOOKS = {
  good: { sign: "✓", className: "text-pass" },
  doubtful: { sign: "⚠", className: "text-condition" },
  bad: { sign: "✕", className: "font-semibold text-fail" },
  plain: { sign: "", className: "" },
  silent: { sign: "", className: "text-muted" },
} as const;

export type Tone = keyof typeof LOOKS;

export function VerdictMark({ tone, children }: { readonly tone: Tone; readonly children: ReactNode }): ReactNode {
  const { sign, className } = LOOKS[tone];
  return (
    <span className={`block ${className}`}>
      {sign && <span aria-hidden>{sign}&nbsp;</span>}
      {children}
    </span>
  );
}
