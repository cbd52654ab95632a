import type { Values } from "../network/values";
import { WORDS } from "./wording";

/** One `Set` of a track's energy supply. An undefined part is one that the register does not give. */
export interface Supply {
  readonly contact: "none" | "overhead line" | "third rail" | "fourth rail" | undefined;
  readonly voltage: string | undefined;
}

const CONTACTS: Readonly<Record<string, Supply["contact"]>> = {
  "Overhead contact line (OCL)": "overhead line",
  "Third Rail": "third rail",
  "Fourth Rail": "fourth rail",
  "Not electrified": "none",
};

/** Table 1 gives no type of contact line. These voltages are never fed through a rail. */
const OVERHEAD_ONLY = /^(AC|DC 3kV|DC 1\.5kV|DC \(Specific Case FR\))/;

const UNKNOWN: Supply = { contact: undefined, voltage: undefined };

function suppliesOfSet(set: Values): Supply[] {
  const contacts = set
    .entries("contactLineSystem")
    .filter(({ state }) => state !== "not-applicable")
    .map(({ datum }) => (datum?.kind === "choice" ? CONTACTS[datum.label] : undefined));
  const voltages = set.entries("energySupply").filter(({ state }) => state !== "not-applicable");
  if (contacts.length === 0 && voltages.length === 0)
    return set.state("contactLineSystem") === "absent" ? [] : [UNKNOWN];
  // Without Set names, nothing says which voltage is on which kind of contact line.
  const unpaired = voltages.length > 1 && new Set(contacts.filter((contact) => contact !== "none")).size > 1;

  return (contacts.length > 0 ? contacts : [undefined]).flatMap((contact): Supply[] => {
    // The type of contact line decides electrification, whatever the voltage says.
    if (contact === "none" || voltages.length === 0) return [{ contact, voltage: undefined }];
    return voltages.map(({ datum, vocabulary }) => {
      const voltage = datum?.kind === "choice" && datum.label !== "other" ? datum.label : undefined;
      if (voltage === "not electrified") return { contact: "none", voltage: undefined };
      const implied = vocabulary === "table1" && OVERHEAD_ONLY.test(voltage ?? "") ? "overhead line" : undefined;
      // Free text beside "other" may be a listed system in other words, so it proves no fail.
      return {
        contact: unpaired ? undefined : (contact ?? implied),
        voltage: datum?.kind === "choice" && datum.code !== null ? voltage : undefined,
      };
    });
  });
}

/** Several supplies mark a change of system. The register does not say where each holds, so all are needed. */
export function suppliesOf(track: Values): Supply[] {
  const supplies = track.sets(["contactLineSystem", "energySupply"]).flatMap(suppliesOfSet);
  const distinct = new Map(supplies.map((supply) => [JSON.stringify(supply), supply]));
  return distinct.size > 0 ? [...distinct.values()] : [UNKNOWN];
}

/** As a train's `energySystems` names it. Undefined where the voltage is not known. */
export function nameOfSupply({ contact, voltage }: Supply): string | undefined {
  if (contact === "none") return WORDS.notElectrified;
  return voltage && (contact === "third rail" || contact === "fourth rail" ? `${voltage} ${contact}` : voltage);
}
