import { EXAMPLE_IDS } from "@/lib/compatibility/example-trains";
import type { MatrixQuery } from "@/lib/retrieval/matrix/address";
import { MOST } from "@/lib/retrieval/matrix/question";
import { nameOfTrain, readTrain } from "@/lib/retrieval/routes/train-text";
import type { FleetEntry } from "@/lib/undertakings/fleet";
import type { OfferedTrain } from "./matrix-form";

/** The fleet, the examples, and the trains that the address describes. */
export function offeredTrains(fleet: readonly FleetEntry[], query: MatrixQuery): OfferedTrain[] {
  const texts = new Set([...EXAMPLE_IDS, ...query.train.slice(0, MOST.trains)]);
  const described = [...texts].flatMap((value): OfferedTrain[] => {
    const [train] = readTrain(value);
    return train
      ? [{ field: "train", value, name: nameOfTrain(train, query.fleet.length + query.train.indexOf(value)) }]
      : [];
  });
  return [...fleet.map(({ id, name }): OfferedTrain => ({ field: "fleet", value: id, name })), ...described];
}
