import { seriesOf, term } from "../../language/local";
import { words } from "../../language/words";
import { subjectName } from "../interfaces/transition-words";
import type { Crossing } from "./crossings";
import type { Disagreement } from "./sides";

export const distanceWords = (metres: number): string =>
  metres < 1000 ? words("borders.metres", { metres }) : words("borders.kilometres", { kilometres: metres / 1000 });

export function disagreementWords(found: Disagreement): string {
  switch (found.on) {
    case "position":
      return words("borders.disagreement.position", { distance: distanceWords(found.metres) });
    case "name":
      return words("borders.disagreement.name");
    case "type":
    case "gauge":
      return words(`borders.disagreement.${found.on}`, { here: term(found.here), there: term(found.there) });
    case "sections":
    case "validity":
      return words(`borders.disagreement.${found.on}`, { state: found.state });
  }
}

export const uncomparedWords = ({ uncompared }: Crossing): string => seriesOf(uncompared.map(subjectName));
