import { childrenOf } from "@/lib/network/elements";
import { DatasetCheck } from "@/lib/validation/dataset-check";
import { inspect } from "@/lib/validation/inspect";
import * as make from "@/tests/support/elements";

export const TODAY = "2024-06-01";

/** A and B lie on line L1, at kilometres 0 and 10, and 8.9 km apart. */
export const pointA = (fields = {}) => make.point("A", fields);
export const pointB = (fields = {}) =>
  make.point("B", {
    position: { latitude: 52.08, longitude: 5 },
    railwayLocations: [{ line: "L1", kilometre: 10 }],
    ...fields,
  });

export const line = (fields = {}) => [pointA(), pointB(), make.section("A", "B", fields)];
export const lineWith = (values, fields) => line({ tracks: [make.track(values, fields)] });

export function reportOn(elements, { state = "NL", policy } = {}) {
  const check = new DatasetCheck(state, { policy, today: TODAY });
  for (const element of elements) check.add(element);
  return check.finish();
}

export const inspected = (element, policy = {}, points = [pointA(), pointB()]) =>
  inspect(element, { state: "NL", policy, today: TODAY, pointById: (id) => points.find((point) => point.id === id) });

/** A section or point that holds one element of the kind, with these values. */
export function holding(kind, values, fields = {}) {
  const onTrack = (fields) => pointA({ tracks: [make.pointTrack({}, fields)] });
  return {
    "section-track": () => make.section("A", "B", { tracks: [make.track(values, fields)] }),
    "section-tunnel": () =>
      make.section("A", "B", { tracks: [make.track({}, { tunnels: [make.tunnel(values, fields)] })] }),
    point: () => pointA({ statements: make.stated(values), ...fields }),
    "point-track": () => pointA({ tracks: [make.pointTrack(values, fields)] }),
    "point-tunnel": () => onTrack({ tunnels: [make.pointTunnel(values, fields)] }),
    platform: () => onTrack({ platforms: [make.platform(values, fields)] }),
    siding: () => pointA({ sidings: [make.siding(values, fields)] }),
    "siding-tunnel": () => pointA({ sidings: [make.siding({}, { tunnels: [make.sidingTunnel(values, fields)] })] }),
  }[kind]();
}

const find = (element, kind) => (element.kind === kind ? element : find(childrenOf(element)[0], kind));

export const inspectionOf = (top, kind, policy, points) => inspected(top, policy, points).get(find(top, kind));

export const rowOf = (inspection, number) =>
  inspection.rows.find(({ parameter }) => parameter.table1?.number === number);
