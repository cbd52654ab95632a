import type { ReactNode, Ref } from "react";

interface Props {
  readonly title: ReactNode;
  /** A figure at the end of the title's line. */
  readonly aside?: string;
  readonly open?: boolean;
  readonly className?: string;
  readonly ref?: Ref<HTMLDetailsElement>;
  readonly onToggle?: () => void;
  readonly children: ReactNode;
}

export function Fold({ title, aside, open, className = "", ref, onToggle, children }: Props): ReactNode {
  return (
    <details
      ref={ref}
      open={open}
      onToggle={onToggle}
      className={`border-t border-rule [&[open]>summary>svg]:rotate-90 ${className}`}
    >
      <summary className="flex break-after-avoid items-center gap-2 py-2 hover:text-accent">
        <svg aria-hidden viewBox="0 0 12 12" className="size-3 shrink-0 text-muted print:hidden">
          <path d="M4 2l4 4-4 4" fill="none" stroke="currentColor" strokeWidth={1.8} />
        </svg>
        <span className="flex-1 font-medium first-letter:uppercase">{title}</span>
        {aside && <span className="whitespace-nowrap text-muted tabular-nums">{aside}</span>}
      </summary>
      <div className="space-y-2 pb-3">{children}</div>
    </details>
  );
}
