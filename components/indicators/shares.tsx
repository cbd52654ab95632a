import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ClassId, Indicator } from "@/lib/retrieval/indicators/catalogue";
import type { Figure } from "@/lib/retrieval/indicators/figures";
import {
  amountWords,
  className,
  indicatorName,
  isLength,
  percentWords,
} from "@/lib/retrieval/indicators/indicator-words";
import { behindAddress, type Asked } from "./addresses";
import { fillOf, lookOf } from "./class-looks";

interface Props {
  readonly indicator: Indicator;
  readonly figure: Figure;
}

/** The figures always stand beside it, so it is hidden from screen readers. */
export function ShareBar({ indicator, figure: { shares, total } }: Props): ReactNode {
  return (
    <div aria-hidden className="flex h-4 overflow-hidden rounded-xs">
      {shares.map(({ class: id, amount }) => (
        <div
          key={id}
          title={`${className(id)} ${percentWords(amount, total)}`}
          style={{ ...fillOf(lookOf(indicator, id)), width: `${((100 * amount) / (total || 1)).toFixed(2)}%` }}
        />
      ))}
    </div>
  );
}

export function Swatch({ indicator, id }: { readonly indicator: Indicator; readonly id: ClassId }): ReactNode {
  return <span className="mr-1.5 inline-block size-3 rounded-xs align-[-1px]" style={fillOf(lookOf(indicator, id))} />;
}

export function Legend({
  indicator,
  classes,
}: {
  readonly indicator: Indicator;
  readonly classes: readonly ClassId[];
}): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs">
      {classes.map((id) => (
        <li key={id}>
          <Swatch indicator={indicator} id={id} />
          {className(id)}
        </li>
      ))}
    </ul>
  );
}

/** The legend of a bar and a map. Each class leads to what is behind it. */
export function ShareTable({ indicator, figure, asked }: Props & { readonly asked: Asked }): ReactNode {
  const t = useTranslations("indicators.column");
  return (
    <table aria-label={indicatorName(figure.id)} className="w-full tabular-nums">
      <thead className="sr-only">
        <tr>
          {[t("class"), t(isLength(figure.unit) ? "length" : "number"), t("share")].map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody className="[&_td]:pl-2 [&_td]:text-right [&_td]:whitespace-nowrap">
        {figure.shares.map(({ class: id, answer, amount }) => (
          <tr key={id} className={`border-b border-rule ${answer === "yes" ? "font-medium" : ""}`}>
            <th scope="row" className="w-full py-1 text-left [font-weight:inherit]">
              <Swatch indicator={indicator} id={id} />
              <a
                href={behindAddress(figure.id, asked, id)}
                className="underline decoration-edge/50 underline-offset-2 hover:text-accent"
              >
                {className(id)}
              </a>
            </th>
            <td>{amountWords(figure.unit, amount)}</td>
            <td className="min-w-16">{percentWords(amount, figure.total)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
