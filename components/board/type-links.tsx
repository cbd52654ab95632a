import type { ReactNode } from "react";
import { newEntryAddress } from "@/components/fleet/addresses";
import { words } from "@/lib/language/words";
import type { CheckedTrain } from "@/lib/operations/trains/checked-train";
import { lineupOf } from "@/lib/operations/trains/lineup";
import { linkablesIn, readLinkKey, type CompanyTypes } from "@/lib/operations/trains/type-links";
import { ChoiceRow } from "./choice-row";

function keyWords(key: string): string {
  const { kind, ...parts } = readLinkKey(key);
  if (kind === "named" || !parts.serial) return words(`board.links.${kind}`, parts);
  return words(`board.links.${kind === "traction" ? "variant" : "single"}`, parts);
}

/** For the train's own company alone, since it shows the fleet. */
export function TypeLinks({ train, fleet }: { readonly train: CheckedTrain; readonly fleet: CompanyTypes }): ReactNode {
  const cars = train.journeySections.flatMap(({ composition }) => lineupOf(composition).cars);
  const linkables = fleet.types.length > 0 ? linkablesIn(cars, fleet) : [];
  return (
    <section aria-labelledby="types" className="print:hidden">
      <h2 id="types">{words("board.links.title")}</h2>
      <p className="text-muted">
        {words(`board.links.${fleet.types.length > 0 ? "hint" : "noFleet"}`)}{" "}
        <a href={newEntryAddress("vehicle")} className="link">
          {words("board.links.add")}
        </a>
      </p>
      {linkables.length > 0 && (
        <ul className="divide-y divide-rule">
          {linkables.map(({ key, narrowerKey, type, suggested }) => (
            <ChoiceRow
              key={key}
              label={keyWords(key)}
              settled={type}
              choices={fleet.types.map(({ id, name }) => ({ value: id, label: name }))}
              suggested={suggested}
              action={{ save: words("board.links.link"), undo: words("board.links.unlink") }}
              url="/api/v1/trains/type-links"
              body={{ key }}
              field="type"
              option={
                narrowerKey
                  ? { label: words("board.links.only", readLinkKey(narrowerKey)), body: { key: narrowerKey } }
                  : undefined
              }
            />
          ))}
        </ul>
      )}
    </section>
  );
}
