import { describe, expect, it } from "vitest";
import { point, section, track, tunnel } from "../support/elements";
import { AB, causesOf, edit, given, line, placed, said, SECTION, TRACK } from "./workplace";

const POINT = { id: "B", kind: "point" };

describe("adding", () => {
  const values = {
    SOLIMCode: "0084",
    SOLLineIdentification: "L2",
    SOLOPStart: "A",
    SOLOPEnd: "B",
    SOLLength: "9,5",
    SOLNature: 10,
  };
  const adding = (other, rest) => ({ action: "add", kind: "section", values: given({ ...values, ...other }), ...rest });

  it.each([
    [{ SOLOPEnd: "Z" }, "values.SOLOPEnd unknown-point"],
    [{ SOLOPEnd: "A" }, "values.SOLOPEnd same-ends"],
    [{ SOLLineIdentification: "L1" }, "values.SOLOPEnd id-taken"],
    [{ SOLLength: -1 }, "values.SOLLength format"],
    [{ SOLLength: [] }, "values.SOLLength needed"],
    [{ SOLNature: "" }, "values.SOLNature format"],
  ])("refuses a section with %j", (other, cause) => {
    expect(causesOf(line(track()), adding(other))).toEqual([cause]);
  });

  it("starts a section with another's tracks, without their local values and tunnels", async () => {
    const model = track({ IPP_MaxSpeed: 160, ILL_MinRadHorzCurve: 900 }, { tunnels: [tunnel()] });
    const { sections, faults } = edit(line(model), adding({}, { tracksFrom: AB }));
    const [{ lengthKilometres, tracks }] = sections.get("NL-0084~L2~A~B");
    expect([lengthKilometres, said(tracks[0]), tracks[0].tunnels]).toEqual([
      9.5,
      ["IPP_MaxSpeed 160", "ILL_MinRadHorzCurve NYA"],
      [],
    ]);
    expect(await faults()).toEqual([]);
  });

  it("counts a new track's gaps as introduced, and a copy's as inherited", async () => {
    const fresh = {
      action: "add",
      kind: "section-track",
      parent: SECTION,
      values: given({ SOLTrackIdentification: 2, SOLTrackDirection: 30 }),
    };
    expect(await edit(line(track()), fresh).faults()).toContainEqual(
      expect.objectContaining({ parameter: "1.1.1.1.2.4" }),
    );
    const { tracks, faults } = edit(line(track({ IPP_MaxAltitude: 5 })), { action: "copy", target: TRACK, id: "2" });
    expect(tracks[1]).toEqual({ ...tracks[0], id: "2" });
    expect(await faults()).toEqual([]);
  });
});

describe("closing and removing", () => {
  it("ends a point's sections only when told to", () => {
    const closing = { action: "close", target: POINT, lastDay: "2031-01-01" };
    expect(causesOf(line(track()), closing)).toEqual(["withSections has-sections"]);
    const { points, sections } = edit(line(track()), { ...closing, withSections: true });
    expect([points.get("A"), points.get("B"), sections.get(AB)].map(([{ validity }]) => validity.end)).toEqual([
      null,
      "2031-01-01",
      "2031-01-01",
    ]);
  });

  it("drops the versions that would begin after the last day", () => {
    const versions = [
      track({}, { validity: { start: null, end: "2031-12-31" } }),
      track({}, { validity: { start: "2032-01-01", end: null } }),
    ];
    expect(
      edit(line(...versions), { action: "close", target: TRACK, lastDay: "2031-05-05" }).tracks.map(
        ({ validity }) => validity,
      ),
    ).toEqual([{ start: null, end: "2031-05-05" }]);
  });

  it("removes one of two entries for a point, and keeps its sections", () => {
    const { points, sections } = edit([...line(track()), point("B")], { action: "remove", target: POINT });
    expect([points.get("B").length, sections.size]).toEqual([1, 1]);
  });

  it("removes a track's last tunnel without a new gap", async () => {
    const elements = line(
      track(
        { networkType: "TEN CR", infrastructureStatus: "TSI-verified" },
        { tunnels: [tunnel({ ITU_FireCatReq: 10 })] },
      ),
    );
    const { tracks, faults } = edit(elements, {
      action: "remove",
      target: { id: AB, kind: "section-tunnel", path: ["1", "T1"] },
    });
    expect([tracks[0].tunnels, await faults()]).toEqual([[], []]);
  });
});

describe("splitting at km 4", () => {
  const splitting = (rest) => ({
    action: "split",
    target: SECTION,
    point: "M",
    distanceKilometres: 4,
    values: given({ OPName: "Middle", OPType: 80 }),
    ...rest,
  });
  const halves = (elements, rest) => {
    const { sections } = edit(elements, splitting(rest));
    return ["A~M", "M~B"].map((ends) => sections.get(`NL-0084~L1~${ends}`)[0]);
  };
  const falling = (one) => [
    placed("A", 8, 52),
    placed("B", 0, 52.1),
    section("A", "B", { lengthKilometres: 8, tracks: [one] }),
  ];

  it("shares out the length, places the point and inherits the gaps", async () => {
    const { sections, points, faults } = edit(line(track()), splitting());
    expect([...sections.values()].map(([{ start, end, lengthKilometres }]) => [start, end, lengthKilometres])).toEqual([
      ["A", "M", 4],
      ["M", "B", 6],
    ]);
    expect(points.get("M")).toMatchObject([
      { position: { latitude: 52.04, longitude: 5 }, railwayLocations: [{ line: "L1", kilometre: 4 }] },
    ]);
    expect(await faults()).toEqual([]);
  });

  const STEPS = { ILL_GradProfile: ["+1.0(0.000)", "-2.5(3.000)", "+3.0(7.000)"] };
  const [LOWER, UPPER] = [
    ["+1.0(0.000)", "-2.5(3.000)"],
    ["-2.5(4.000)", "+3.0(7.000)"],
  ];
  const chain = (text, code) => track({ "1.1.1.1.3.6": text }, { direction: { code } });
  it.each([
    ["steps", line(track(STEPS)), [LOWER, UPPER]],
    ["steps on falling kilometres", falling(track(STEPS)), [UPPER, LOWER]],
    ["a chain", line(chain("1 (3 L1) 2 (7 L1) 3", "10")), [["1 (3 L1) 2"], ["2 (7 L1) 3"]]],
    ["a chain that changes at the cut", line(chain("1 (4 L1) 2", "10")), [["1"], ["2"]]],
    ["a chain that runs backwards", line(chain("1 (7 L1) 2 (3 L1) 3", "20")), [["2 (3 L1) 3"], ["1 (7 L1) 2"]]],
    [
      "nothing without kilometres",
      [point("A"), point("B"), section("A", "B", { tracks: [track(STEPS)] })],
      [[undefined], [undefined]],
    ],
  ])("shares out %s", (_, elements, expected) => {
    expect(halves(elements).map(({ tracks }) => tracks[0].statements.map(({ value }) => value))).toEqual(expected);
  });

  it("cuts a tunnel, and keeps one that is misplaced in both parts", () => {
    const portal = (kilometre) => ({ latitude: 52, longitude: 5, kilometre });
    const from = (id, start, end) =>
      tunnel({ ITU_Length: (end - start) * 1000 }, { id, start: portal(start), end: portal(end) });
    const tunnels = [from("first", 1, 2), from("across", 3, 6), from("second", 4, 5), from("astray", 50, 51)];
    expect(
      halves(line(track({}, { tunnels }))).map(({ tracks }) =>
        tracks[0].tunnels.map((one) => `${one.id} ${one.statements[0].value}`),
      ),
    ).toEqual([
      ["first 1000", "across 1000", "astray 1000"],
      ["across 2000", "second 1000", "astray 1000"],
    ]);
  });

  it("keeps the whole until the day before", () => {
    const { sections } = edit(
      [...line(track()), placed("M", 4, 52.05)],
      splitting({ values: undefined, from: "2031-01-01" }),
    );
    expect([...sections.values()].map(([{ validity }]) => [validity.start, validity.end])).toEqual([
      [null, "2030-12-31"],
      ["2031-01-01", null],
      ["2031-01-01", null],
    ]);
  });

  it.each([
    [{ distanceKilometres: 10 }, "distanceKilometres outside-section"],
    [{ point: "Far", values: undefined }, "point outside-section"],
    [{ point: "Far" }, "point id-taken"],
    [{ values: undefined }, "point unknown-point"],
  ])("refuses %j", (rest, cause) => {
    expect(causesOf([...line(track()), placed("Far", 40, 53)], splitting(rest))).toEqual([cause]);
  });
});
