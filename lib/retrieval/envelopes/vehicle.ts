/** The envelope as a vehicle that the route check takes. */
import { trainSchema, type Train } from "../../compatibility/train";
import type { Envelope } from "./envelope";
import type { Finding, Step } from "./finding";
import { isBound } from "./requirement";

const neededOf = ({ total, noData }: Finding, coverage: number): number => ((total - noData) * coverage) / 100;

/** The mildest value that covers this percentage of what has data, or else the one that covers most. */
function stepAt(finding: Finding, coverage: number): Step | undefined {
  const { steps } = finding;
  return (
    (coverage < 100 ? steps.find(({ covered }) => covered >= neededOf(finding, coverage)) : undefined) ?? steps.at(-1)
  );
}

function fieldsFrom(finding: Finding, coverage: number, train: Train): Train | undefined {
  const { requirement, asksNothing } = finding;
  const value = stepAt(finding, coverage)?.value;
  if (isBound(requirement)) return typeof value === "number" ? requirement.toTrain?.(value, train) : undefined;
  if (typeof value === "object") return requirement.toTrain?.(value, train);
  // Where nothing is asked the vehicle needs none, and where nothing is known the field stays unknown.
  if (asksNothing === 0) return undefined;
  return requirement.toTrain?.(requirement.options?.slice(0, 1) ?? [], train);
}

/** It carries passengers, since tunnels ask more of those, and has its own power where the contact lines fall short. */
export function vehicleOf({ findings, states }: Envelope, coverage: number): Train {
  const energy = findings.find(({ requirement }) => requirement.id === "energySystem");
  const selfPowered = energy && (stepAt(energy, coverage)?.covered ?? 0) < neededOf(energy, coverage);
  const vehicle = findings.reduce<Train>((train, finding) => ({ ...train, ...fieldsFrom(finding, coverage, train) }), {
    passengers: true,
    freight: false,
    areaOfUse: [...states],
    selfPowered,
    tilting: false,
    raisedPantographs: 1,
  });
  // A limit of zero asks nothing, and is no value that a vehicle could have.
  const stated = Object.entries<unknown>(vehicle).filter(
    ([name, value]) => value !== undefined && trainSchema.safeParse({ [name]: value }).success,
  );
  return trainSchema.parse(Object.fromEntries(stated));
}
