import type { ReactNode } from "react";

export function goToInput(id: string): void {
  const input = document.getElementById(id);
  input?.scrollIntoView({ block: "center" });
  input?.focus({ preventScroll: true });
}

interface Props {
  /** The input's id. */
  readonly input: string;
  readonly className: string;
  readonly children: ReactNode;
}

/** A plain anchor would scroll the input's label and its error out of sight. */
export function InputLink({ input, className, children }: Props): ReactNode {
  return (
    <a
      href={`#${input}`}
      className={className}
      onClick={(event) => {
        event.preventDefault();
        goToInput(input);
      }}
    >
      {children}
    </a>
  );
}
