import type { CSSProperties, ReactNode } from "react";
import type { Span } from "@/lib/retrieval/routes/spans";
import { across } from "./scale";

interface Props<Value> {
  readonly spans: readonly Span<Value>[];
  readonly length: number;
  readonly lookOf: (value: Value) => CSSProperties;
  readonly textOf?: (value: Value) => string;
}

/** A figure needs little room. Words are left out where only a letter or two would show. */
function Label({ text }: { readonly text: string }): ReactNode {
  const shown = text.length <= 3 ? "@min-[1.5rem]:block" : "@min-[2.75rem]:block";
  return <span className={`sticky left-0 hidden w-fit max-w-full truncate px-0.5 ${shown}`}>{text}</span>;
}

/** One box for each span, with its value where there is room. A click on one selects its stretch. */
export function Bands<Value>({ spans, length, lookOf, textOf }: Props<Value>): ReactNode {
  return spans.map((span, index) => (
    <div
      key={index}
      data-from={span.from}
      data-to={span.to}
      className="@container absolute bottom-0 h-full"
      style={{ ...across(span, length), ...lookOf(span.value) }}
    >
      {textOf && <Label text={textOf(span.value)} />}
    </div>
  ));
}
