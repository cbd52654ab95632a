import type { ParameterKey } from "../../catalogue/catalogue";
import type { AnyElement } from "../../network/elements";
import { runningDirection } from "../../network/sections";
import type { Network } from "../../snapshot/network";
import { isSection, type Row } from "./rows";

type Read = (row: Row, network: Network) => string | null;
type OfKind<Kind> = Extract<AnyElement, { kind: Kind }>;

const id: Read = ({ element }) => ("id" in element ? element.id : null);
const manager: Read = ({ element }) => ("manager" in element ? element.manager : null);

const ofSection =
  (read: (section: OfKind<"section">) => string): Read =>
  ({ top }) =>
    isSection(top) ? read(top.stated) : null;

const ofPoint =
  (read: (point: OfKind<"point">) => string): Read =>
  ({ element }) =>
    element.kind === "point" ? read(element) : null;

/** A track starts where its normal running direction starts. */
const endName =
  (end: "start" | "end"): Read =>
  ({ element, top }, network) => {
    if (element.kind !== "section-track" || !isSection(top)) return null;
    const reversed = runningDirection(element) === "backward";
    return network.point(reversed === (end === "start") ? top.stated.end : top.stated.start)?.name ?? null;
  };

/** The parameters that are an element's own fields, as the texts of statements. Reading these makes no object. */
export const HEADER_FIELDS: Partial<Record<ParameterKey, Read>> = {
  sectionManager: manager,
  sectionLine: ofSection(({ line }) => line),
  sectionStart: ofSection(({ start }) => start),
  sectionEnd: ofSection(({ end }) => end),
  sectionLength: ofSection(({ lengthKilometres }) => String(lengthKilometres)),
  sectionNature: ofSection(({ nature }) => nature.code),
  trackManager: ofSection((section) => section.manager),
  trackLine: ofSection(({ line }) => line),
  trackStartPoint: endName("start"),
  trackEndPoint: endName("end"),
  sectionTrackId: id,
  runningDirection: ({ element }) => (element.kind === "section-track" ? element.direction.code : null),
  sectionTunnelManager: manager,
  sectionTunnelId: id,
  pointName: ofPoint(({ name }) => name),
  pointId: id,
  pointType: ofPoint(({ type }) => type.code),
  pointTrackManager: manager,
  pointTrackId: id,
  pointTunnelManager: manager,
  pointTunnelId: id,
  platformManager: manager,
  platformId: id,
  sidingManager: manager,
  sidingId: id,
  sidingTunnelManager: manager,
  sidingTunnelId: id,
};
