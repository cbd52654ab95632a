import type { ReactNode } from "react";
import styles from "./data-table.module.css";

interface Props {
  /** Names the table for those who cannot see the heading above it. */
  readonly label: string;
  /** The column headings, where the table has one row of them. */
  readonly columns?: readonly string[];
  /** The columns that hold figures. */
  readonly figures?: readonly string[];
  /** Given for a table that can be long. It then scrolls within the page, beneath its headings. */
  readonly rows?: number;
  readonly className?: string;
  readonly children: ReactNode;
}

const MOST_ROWS = 40;
const TALL =
  "max-h-[80dvh] scroll-pt-20 rounded border border-edge print:max-h-none [&_thead]:sticky [&_thead]:top-0 [&_thead]:z-10";

/** A dense table. Where it is wider than the page, it scrolls by itself, by keyboard too. */
export function DataTable({ label, columns, figures = [], rows = 0, className = "", children }: Props): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={`relative scroll-pl-32 overflow-auto print:overflow-visible ${rows > MOST_ROWS ? TALL : ""}`}
    >
      <table aria-label={label} className={`${styles.table ?? ""} ${className}`}>
        {columns && (
          <thead>
            <tr>
              {columns.map((name) => (
                <th key={name} scope="col" className={figures.includes(name) ? "text-right" : undefined}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
        )}
        {children}
      </table>
    </div>
  );
}
