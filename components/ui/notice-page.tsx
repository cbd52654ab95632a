import type { ReactNode } from "react";

interface Props {
  readonly title: string;
  readonly text?: string;
  /** The way out. */
  readonly children: ReactNode;
}

export function NoticePage({ title, text, children }: Props): ReactNode {
  return (
    <div className="page max-w-xl space-y-3 py-16">
      <h1>{title}</h1>
      {text && <p className="text-muted">{text}</p>}
      <p>{children}</p>
    </div>
  );
}
