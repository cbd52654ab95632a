import { ALWAYS } from "@/lib/network/validity";

/**
 * Statements from `{ ID: value }`. An array repeats the parameter, `NA` and `NYA` are the two
 * other answers, and an object gives the statement's fields.
 */
export function stated(values = {}) {
  return Object.entries(values).flatMap(([id, value]) =>
    [value]
      .flat()
      .map((one) =>
        typeof one === "object" ? { id, applicable: "Y", ...one } : { id, applicable: "Y", value: String(one) },
      ),
  );
}

export const NA = { applicable: "N" };
export const NYA = { applicable: "NYA" };

const element = (kind, values, fields) => ({ kind, validity: ALWAYS, statements: stated(values), ...fields });

export const track = (values = {}, fields = {}) =>
  element("section-track", values, { id: "1", direction: { code: "30" }, tunnels: [], ...fields });

export const tunnel = (values = {}, fields = {}) =>
  element("section-tunnel", values, {
    manager: "0084",
    id: "T1",
    start: { latitude: 52, longitude: 5, kilometre: 1 },
    end: { latitude: 52.01, longitude: 5, kilometre: 2 },
    ...fields,
  });

export const section = (start, end, fields = {}) =>
  element(
    "section",
    {},
    {
      manager: "0084",
      line: "L1",
      start,
      end,
      lengthKilometres: 10,
      nature: { code: "10" },
      tracks: [track()],
      ...fields,
    },
  );

export const point = (id, fields = {}) =>
  element(
    "point",
    { OPTafTapCode: NYA },
    {
      id,
      name: `Point ${id}`,
      type: { code: "10" },
      position: { latitude: 52, longitude: 5 },
      railwayLocations: [{ line: "L1", kilometre: 0 }],
      tracks: [],
      sidings: [],
      ...fields,
    },
  );

export const pointTrack = (values = {}, fields = {}) =>
  element("point-track", values, { manager: "0084", id: "1", tunnels: [], platforms: [], ...fields });
export const platform = (values = {}, fields = {}) =>
  element("platform", values, { manager: "0084", id: "P1", ...fields });
export const siding = (values = {}, fields = {}) =>
  element("siding", values, { manager: "0084", id: "S1", tunnels: [], ...fields });
export const pointTunnel = (values = {}, fields = {}) =>
  element("point-tunnel", values, { manager: "0084", id: "T1", ...fields });
export const sidingTunnel = (values = {}, fields = {}) =>
  element("siding-tunnel", values, { manager: "0084", id: "T1", ...fields });
