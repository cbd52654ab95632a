import type { ReactNode } from "react";

/** A description from the document, which is English, and marks code with backticks. */
export function Prose({ text, className }: { readonly text?: string; readonly className?: string }): ReactNode {
  if (!text) return null;
  return (
    <p lang="en" className={className}>
      {text.split("`").map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}
    </p>
  );
}
