import type { Delivered, Part } from "../formats/delivery";
import { Batches, releaseHash } from "./batches";
import { checkDelivery, type CheckedPart, type CheckOptions, type Delivery } from "./check-delivery";
import type { Staging } from "./staging";

export interface StagedPart extends CheckedPart {
  /** What the staging knows it by. */
  readonly number: number;
  readonly hash: string;
}

/** How far reading may run ahead of the database. It bounds the memory. */
const WRITES_UNDER_WAY = 12;

/** Begins an import, and checks and stages every part. The caller ends the import, whatever happens. */
export async function stageDelivery(
  staging: Staging,
  source: string,
  delivery: Delivery,
  options: CheckOptions,
): Promise<StagedPart[]> {
  const underWay: Promise<void>[] = [];
  async function send(write: Promise<void>): Promise<void> {
    // Its failure is thrown when its turn to be awaited comes.
    write.catch(() => undefined);
    if (underWay.push(write) > WRITES_UNDER_WAY) await underWay.shift();
  }
  const staged = new Map<Part, { number: number; batches: Batches }>();
  function stagedOf(part: Part): { number: number; batches: Batches } {
    const known = staged.get(part) ?? { number: staged.size, batches: new Batches() };
    staged.set(part, known);
    return known;
  }

  /** The last batches are written while the rules on whole datasets run. */
  async function* thenTheRest(): AsyncIterable<readonly Delivered[]> {
    yield* delivery;
    for (const { number, batches } of staged.values()) await send(staging.stage(number, batches.take()));
  }

  await send(staging.begin(source));
  const checked = await checkDelivery(thenTheRest(), options, async (part, element, completeness) => {
    const { number, batches } = stagedOf(part);
    batches.add(element, completeness);
    if (batches.isFull) await send(staging.stage(number, batches.take()));
  });
  const parts = checked.map((part) => {
    const { number, batches } = stagedOf(part.part);
    return { ...part, number, hash: releaseHash(batches, part.policy) };
  });
  await Promise.all(underWay);
  return parts;
}
