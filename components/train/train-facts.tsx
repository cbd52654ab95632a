import type { ReactNode } from "react";
import type { ComposedTrain } from "@/lib/compatibility/composed-train";
import { trainParts, type TrainRow } from "@/lib/language/train-parts";
import { usePhrases } from "./use-phrases";

export function TrainRows({ rows }: { readonly rows: readonly TrainRow[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[2fr_3fr] gap-x-3 gap-y-1 text-xs">
      {rows.map(({ label, value }, index) => (
        <div key={index} className="contents">
          <dt className="text-muted">{label}</dt>
          <dd className="min-w-0 font-medium wrap-anywhere whitespace-pre-line">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The train as it was checked, for the record. */
export function TrainFacts({ train }: { readonly train: ComposedTrain }): ReactNode {
  const say = usePhrases();
  const parts = trainParts(say, train).filter(({ rows }) => rows.length > 0);
  return (
    <div className="space-y-3">
      {parts.map(({ title, rows }, index) => (
        <div key={index} className="space-y-1">
          {title && <p className="font-semibold">{title}</p>}
          <TrainRows rows={rows} />
        </div>
      ))}
      <p className="text-xs text-muted">{say.t(parts.length > 0 ? "facts.rest" : "facts.nothing")}</p>
    </div>
  );
}
