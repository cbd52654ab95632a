import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import type { Parameter } from "@/lib/catalogue/catalogue";
import type { Said } from "@/lib/retrieval/interfaces/characteristics";
import { declarationsAddress } from "./addresses";

/** A function and not a component, since a junction has thousands. A declaration leads to all that cite it. */
export function saidValues(said: readonly Said[], { table1 }: Parameter, cited: Cited): ReactNode {
  const linked = (text: string): ReactNode =>
    text.split("; ").map((number) => (
      <a key={number} href={declarationsAddress(cited, { q: number })} className="link block break-all">
        {number}
      </a>
    ));
  return said.map(({ text, quiet, on }) => (
    <div key={text} className={quiet ? "text-muted" : undefined}>
      {table1?.format.kind === "declaration" && !quiet ? linked(text) : text} {on && <small>{on}</small>}
    </div>
  ));
}
