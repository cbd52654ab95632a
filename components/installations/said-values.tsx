import type { ReactNode } from "react";
import type { Cited } from "@/components/ui/addresses";
import type { Parameter } from "@/lib/catalogue/catalogue";
import type { Said } from "@/lib/retrieval/interfaces/characteristics";
import { declarationsAddress } from "./addresses";

/** A function and not a component, since a junction has thousands. A declaration leads to all that cite it. */
export function saidValues(said: readonly Said[], { table1 }: Parameter, cited: Cited): ReactNode {
  const isDeclaration = table1?.format.kind === "declaration";
  return said.map(({ text, quiet, on }) => (
    <div key={text} className={`not-first:mt-1.5 ${quiet ? "text-muted" : ""}`}>
      {text.split("; ").map((value, index) =>
        isDeclaration && !quiet ? (
          <a key={index} href={declarationsAddress(cited, { q: value })} className="link block break-all">
            {value}
          </a>
        ) : (
          <div key={index}>{value}</div>
        ),
      )}
      {on && <small>{on}</small>}
    </div>
  ));
}
