import type { Parameter } from "../../catalogue/catalogue";
import type { MacroElement } from "../../network/elements";
import type { Snapshot } from "../../snapshot/register";
import type { ReleaseIndex } from "../../snapshot/release-index";
import { inTurns } from "../turns";
import { managerOf, ObligationsMet } from "./obligations-met";

/** The first two are the import's completeness. The others are counted apart from them. */
export interface Counts {
  required: number;
  met: number;
  /** Required and missing, where the XML has no place for it. */
  beyondXml: number;
  /** Required of some of the network types that the element may have. */
  undetermined: number;
}

export const noCounts = (): Counts => ({ required: 0, met: 0, beyondXml: 0, undetermined: 0 });

/** One parameter on one manager's elements in one release. */
export interface CensusCell extends Counts {
  readonly index: ReleaseIndex;
  readonly manager: string;
  readonly parameter: Parameter;
  /** The sections and points on or beneath which it is missing. */
  readonly lacking: MacroElement[];
}

async function takeCensus(snapshot: Snapshot, index: ReleaseIndex): Promise<CensusCell[]> {
  const obligations = new ObligationsMet((await snapshot.checkOf(index.release)).policy);
  const cells = new Map<string, Map<Parameter, CensusCell>>();

  await inTurns([...index.sections.values(), ...index.points.values()].flat(), (top) => {
    obligations.visit(top, (stated, standings) => {
      const manager = managerOf(stated);
      const own = cells.get(manager) ?? new Map<Parameter, CensusCell>();
      cells.set(manager, own);
      for (const [parameter, standing] of standings) {
        let cell = own.get(parameter);
        if (!cell) own.set(parameter, (cell = { index, manager, parameter, lacking: [], ...noCounts() }));
        if (standing === "undetermined") cell.undetermined += 1;
        else if (standing === "beyond-xml") cell.beyondXml += 1;
        else {
          cell.required += 1;
          if (standing === "met") cell.met += 1;
          else if (cell.lacking.at(-1) !== top) cell.lacking.push(top);
        }
      }
    });
  });
  return [...cells.values()].flatMap((own) => [...own.values()]);
}

const CENSUSES = new WeakMap<ReleaseIndex, Promise<CensusCell[]>>();

/** Of a whole release, whatever the date. It is taken once, and kept as long as the release is in memory. */
export function censusOf(snapshot: Snapshot, index: ReleaseIndex): Promise<readonly CensusCell[]> {
  const known = CENSUSES.get(index);
  if (known) return known;
  const census = takeCensus(snapshot, index);
  CENSUSES.set(index, census);
  census.catch(() => CENSUSES.delete(index));
  return census;
}
