// The freight message as the Common Interface's own examples have it: type 2201, version 5.1.8.
import { childrenNamed, type XmlElement } from "./tree";

export const FIRST_FREIGHT_TYPE = "2201";

const child = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  childrenNamed(element, name)[0];

export const hasFirstLayout = (root: XmlElement): boolean => child(root, "PathIdentity") !== undefined;

/** It is read under today's name, and faults name the element that the file has. */
export type Renamed = XmlElement & { readonly original?: XmlElement };

const renamed = (original: XmlElement | undefined, name: string, more: readonly XmlElement[] = []): Renamed[] =>
  original ? [{ ...original, name, children: [...original.children, ...more], original }] : [];

const end = (name: string, place?: XmlElement, time?: XmlElement): Renamed[] =>
  renamed(place, name, renamed(time, "BookedLocationDateTime"));

/** There, the wagons' positions are a list of their own. */
function addPositions(section: XmlElement): void {
  const numberOf = (element: XmlElement): string | undefined => child(element, "WagonNumberFreight")?.text.trim();
  const order = new Map(
    childrenNamed(section, "TrainWagonOrder").map((entry) => [numberOf(entry), child(entry, "WagonTrainPosition")]),
  );
  for (const wagon of childrenNamed(section, "WagonData"))
    wagon.children.push(...renamed(order.get(numberOf(wagon)), "WagonTrainPosition"));
}

/** There, a section names only its end, and starts where the one before it ends, or where the path does. */
export function bringUpToDate(root: XmlElement): void {
  const path = child(root, "PathIdentity");
  const number = child(child(path, "TrainNumber"), "PathIdent") ?? child(path, "PathIdent");
  root.children.push(...renamed(number, "OperationalTrainNumber"));
  let origin = end("JourneySectionOrigin", child(path, "PathDeparturePoint"), child(path, "PathDepartureTime"));
  for (const section of childrenNamed(root, "TrainCompositionJourneySection")) {
    const journey = child(section, "JourneySection");
    const destination = child(journey, "IntermediateDestination");
    section.children.push(
      ...origin,
      ...end("JourneySectionDestination", destination, child(journey, "IntermediateArrivalTime")),
    );
    origin = end("JourneySectionOrigin", destination, child(journey, "IntermediateDepartureTime"));
    addPositions(section);
  }
}

/** Its examples give the train's weight in kilograms. No train in Europe weighs 10,000 t. */
export const tonnesOfKilograms = (weight: unknown): number | undefined =>
  typeof weight === "number" && weight >= 10_000 ? Math.ceil(weight / 1000) : undefined;
