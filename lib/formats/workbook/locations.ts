import type { RailwayLocation } from "../../network/elements";
import { decimalText } from "../rinf-xml/spellings";
import { CellFault, itemsOf, oneLine, quoted, unquoted } from "./cell";
import { numberIn } from "./numbers";
import { say } from "./words";

/** For example `km 12.345 on L1; km 0 on L2`. */
export function showLocations(locations: readonly RailwayLocation[]): string {
  const shown = locations.map(({ line, kilometre }) =>
    say("value.location", { kilometre: decimalText(kilometre), line: /^$|[;"]/.test(line) ? quoted(line) : line }),
  );
  return oneLine(shown.join("; "));
}

export function readLocations(text: string): RailwayLocation[] | CellFault {
  const locations: RailwayLocation[] = [];
  for (const item of itemsOf(text)) {
    const [, figure = "", line] = /^(?:km ?)?(\S+) (?:on )?(.+)$/i.exec(oneLine(item)) ?? [];
    const kilometre = numberIn(figure);
    if (kilometre === undefined || !line) return new CellFault("unreadable-location");
    locations.push({ line: unquoted(line) ?? line, kilometre });
  }
  return locations.length > 0 ? locations : new CellFault("unreadable-location");
}
