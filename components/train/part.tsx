import type { ReactNode } from "react";

interface Props {
  readonly title: string;
  /** A figure at the end of the title's line. */
  readonly aside?: string;
  readonly open?: boolean;
  readonly children: ReactNode;
}

/** A folded part of the train form. */
export function Part({ title, aside, open, children }: Props): ReactNode {
  return (
    <details open={open} className="border-t border-rule [&[open]>summary>svg]:rotate-90">
      <summary className="flex items-center gap-2 py-2.5 hover:text-accent">
        <svg aria-hidden viewBox="0 0 12 12" className="size-3 shrink-0 text-muted">
          <path d="M4 2l4 4-4 4" fill="none" stroke="currentColor" strokeWidth={1.8} />
        </svg>
        <span className="flex-1 font-medium">{title}</span>
        {aside && <span className="text-xs whitespace-nowrap text-muted tabular-nums">{aside}</span>}
      </summary>
      <div className="space-y-2 pb-4">{children}</div>
    </details>
  );
}

/** A browser cannot point at a wrong value inside a fold. */
export const unfoldInvalid = ({ target }: { readonly target: EventTarget }): void => {
  if (target instanceof Element) target.closest("details")?.setAttribute("open", "");
};
