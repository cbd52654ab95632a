import type { ReactNode } from "react";

const TONES = {
  fail: "border-fail bg-fail-wash",
  caution: "border-condition bg-condition-wash",
  pass: "border-pass bg-pass-wash",
  plain: "border-accent bg-accent-wash",
} as const;

interface Props {
  readonly tone: keyof typeof TONES;
  readonly title: string;
  readonly children?: ReactNode;
}

/** Where a draft stands, and what to do next. */
export function Notice({ tone, title, children }: Props): ReactNode {
  return (
    <section className={`space-y-2 border-l-4 px-4 py-3 ${TONES[tone]}`}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function Buttons({ children }: { readonly children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-center gap-2 print:hidden">{children}</div>;
}

export function ProgressBar({
  label,
  fraction,
}: {
  readonly label: string;
  readonly fraction: number | undefined;
}): ReactNode {
  return (
    <label className="block max-w-xl space-y-1">
      <span className="block tabular-nums">{label}</span>
      <progress
        value={fraction}
        className="block h-3 w-full appearance-none overflow-hidden rounded border border-edge bg-white indeterminate:animate-pulse [&::-moz-progress-bar]:bg-accent indeterminate:[&::-moz-progress-bar]:bg-white [&::-webkit-progress-bar]:bg-white [&::-webkit-progress-value]:bg-accent"
      />
    </label>
  );
}
