import type { ReactNode } from "react";

export interface Bar {
  readonly label: string;
  readonly share: number;
  /** The columns after the bar. */
  readonly figures: readonly string[];
  readonly look?: keyof typeof LOOKS;
}

/** Missing data is hatched, so that it stands apart without colour too. */
export const LOOKS = {
  value: "bg-accent",
  nothing: "bg-edge",
  unmet: "bg-condition",
  noData: "bg-[repeating-linear-gradient(135deg,var(--color-unknown)_0_2px,var(--color-unknown-wash)_2px_5px)]",
} as const;

interface Props {
  readonly caption: string;
  readonly columns: readonly [label: string, ...figures: string[]];
  readonly bars: readonly Bar[];
}

/** A bar chart that is its own table. */
export function BarTable({ caption, columns: [first, ...others], bars }: Props): ReactNode {
  return (
    <table className="w-full self-start text-xs [&_:is(td,th)]:py-1 [&_:is(td,th):not(:first-child)]:pl-3 [&_:is(td,th):not(:first-child)]:text-right [&_td]:whitespace-nowrap [&_td]:tabular-nums [&_th]:text-left [&_th]:font-normal">
      <caption className="pb-1 text-left text-sm font-semibold">{caption}</caption>
      <thead className="border-b border-rule text-muted">
        <tr>
          <th scope="col" className="w-full">
            {first}
          </th>
          {others.map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {bars.map(({ label, share, figures, look = "value" }, row) => (
          <tr key={row}>
            <th scope="row">
              <div className="grid items-center gap-x-3 sm:grid-cols-2">
                {label}
                <div className="h-2.5 bg-wash">
                  {share > 0 && (
                    <div
                      className={`h-full min-w-0.5 ${LOOKS[look]}`}
                      style={{ width: `${(share * 100).toFixed(1)}%` }}
                    />
                  )}
                </div>
              </div>
            </th>
            {figures.map((figure, column) => (
              <td key={column}>{figure}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
