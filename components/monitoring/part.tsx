import type { ReactNode } from "react";

interface Props {
  readonly id?: string;
  readonly title: string;
  readonly children: ReactNode;
}

export function Part({ id, title, children }: Props): ReactNode {
  return (
    <section id={id} className="space-y-2">
      <h2>{title}</h2>
      {children}
    </section>
  );
}
