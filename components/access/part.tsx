import type { ReactNode } from "react";

interface Props {
  readonly title: string;
  readonly text: string;
  readonly children: ReactNode;
}

/** One subject of a page of settings: what it is on the left, and its form on the right. */
export function Part({ title, text, children }: Props): ReactNode {
  return (
    <section aria-label={title} className="grid gap-x-10 gap-y-3 border-t border-rule py-6 md:grid-cols-[18rem_1fr]">
      <div className="space-y-1">
        <h2>{title}</h2>
        <p className="text-muted">{text}</p>
      </div>
      <div className="max-w-md min-w-0">{children}</div>
    </section>
  );
}
