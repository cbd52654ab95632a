import { suppliesOf, type Supply } from "../../../compatibility/supplies";
import { NOTHING } from "../demand";
import type { Reader } from "../requirement";

export const SUPPLY = ["contactLineSystem", "energySupply"] as const;

/** A limit holds only where a supply of some kind may be. */
export const under = (
  concerns: (supply: Supply) => boolean,
): { context: typeof SUPPLY; where: (read: Reader) => Reader } => ({
  context: SUPPLY,
  where: (read) => (values) => (suppliesOf(values).some(concerns) ? read(values) : NOTHING),
});

export const isWire = ({ contact }: Supply): boolean => contact === undefined || contact === "overhead line";
export const WIRE = under(isWire);
