import { describe, expect, it } from "vitest";
import { suppliesOf } from "@/lib/compatibility/supplies";
import { selectTracks } from "@/lib/editing/set-on-tracks";
import { Values } from "@/lib/network/values";
import { NA, NYA, section, track } from "../support/elements";
import { AB, causesOf, edit, given, line, said, TRACK, workplace } from "./workplace";

const change = (values, rest = {}) => ({ action: "change", target: TRACK, values: given(values), ...rest });
const after = (before, values) => edit(line(track(before)), change(values)).tracks[0];
const speeds = (tracks) => tracks.map((one) => [one.validity.start, one.validity.end, ...said(one)]);

describe("a changed value", () => {
  it("leaves every other statement to the letter", () => {
    const before = track({ " IPP_MaxAltitude": "+0012 ", IPP_MaxSpeed: 160, Nobody: "knows" });
    const [{ statements }] = edit(line(before), change({ IPP_MaxSpeed: 120 })).tracks;
    expect(statements).toEqual(before.statements.with(1, { id: "IPP_MaxSpeed", applicable: "Y", value: "120" }));
  });

  it("makes no edit where it is the same", () => {
    expect(edit(line(track({ IPP_MaxSpeed: 160 })), change({ IPP_MaxSpeed: 160 })).outcome.changes.size).toBe(0);
  });

  it.each([
    [
      "the other vocabulary",
      { IPP_MaxSpeed: [160, 140], "1.1.1.1.2.4": 150 },
      { IPP_MaxSpeed: 80 },
      ["IPP_MaxSpeed 80"],
    ],
    ["its XML sources", { EPA_TSIHeads: 10, EPA_OtherHeads: NYA }, { "1.1.1.2.3.1": NA }, ["1.1.1.2.3.1 N"]],
    ["what it feeds", { "1.1.1.2.3.1": NYA }, { EPA_TSIHeads: 10 }, ["EPA_TSIHeads 10"]],
    [
      "a gauge of its class only",
      { ILL_Gauging: 30, "1.1.1.1.3.1": "GC", "1.1.1.1.3.3": "DE1" },
      { ILL_Gauging: 10 },
      ["ILL_Gauging 10", "1.1.1.1.3.3 DE1"],
    ],
    ["the joint list's gauge", { ILL_Gauging: 30 }, { "1.1.1.1.3.1": "GA" }, ["1.1.1.1.3.1 GA"]],
    ["nothing, with a comma", {}, { ECS_MaxWireHeight: "5,75" }, ["ECS_MaxWireHeight 5.75"]],
  ])("replaces %s", (_, before, values, expected) => {
    expect(said(after(before, values))).toEqual(expected);
  });

  it("drops the old label and the old values along the track", () => {
    const old = { value: "30", label: "1435", locationPoints: [{ kilometre: "1", value: "30" }] };
    expect(after({ ITP_NomGauge: old }, { ITP_NomGauge: 20 }).statements).toEqual([
      { id: "ITP_NomGauge", applicable: "Y", value: "20", label: "1000" },
    ]);
  });

  it("is the supply that the route check reads", () => {
    const before = { ECS_SystemType: { value: "10", set: "a" }, ECS_VoltFreq: { value: "AC10", set: "a" } };
    const supplies = (values) => suppliesOf(Values.of("section-track", after(before, values).statements));
    expect(supplies({ ECS_VoltFreq: "DC30" })).toEqual([{ contact: "overhead line", voltage: "DC 3kV" }]);
    expect(said(after(before, { ECS_SystemType: 40 }))).toEqual(["ECS_SystemType 40 a", "ECS_VoltFreq N a"]);
  });

  it.each([
    [{ IPP_MaxSpeed: "fast" }, "format"],
    [{ IPP_MaxSpeed: 1600 }, "format"],
    [{ IPP_MaxSpeed: 0 }, "placeholder"],
    [{ IPP_MaxSpeed: [80, 90] }, "one-value"],
    [{ IPP_MaxSpeed: NA }, "always-applies"],
    [{ ITP_NomGauge: 31 }, "format"],
    [{ ILL_Gauging: [10, NA] }, "mixed-answers"],
    [{ "1.1.1.1.4.3": "Y ftp://example.org/limits" }, "link"],
    [{ EOS_InfoPhase: "javascript:void(0)" }, "link"],
    [{ EOS_InfoPhase: "a\u0007b" }, "control-character"],
    [{ inServiceSince: "2023-02-29" }, "format"],
    [{ ECS_VoltFreq: "DC30" }, "not-electrified"],
    [{ SOLTrackIdentification: "2" }, "id-taken"],
    [{ SOLTrackDirection: [] }, "needed"],
    [{ OPName: "A" }, "unknown-parameter"],
  ])("refuses %j", (values, cause) => {
    const elements = line(track({ ECS_SystemType: 40 }), track({}, { id: "2" }));
    expect(causesOf(elements, change(values))).toEqual([`values.${Object.keys(values)[0]} ${cause}`]);
  });

  it("is a new gap once it is cleared, and none once it is declared", async () => {
    const faults = (value) => edit(line(track({ IPP_MaxSpeed: 160 })), change({ IPP_MaxSpeed: value })).faults();
    expect(await faults([])).toMatchObject([{ rule: "missing-value", parameter: "1.1.1.1.2.4" }]);
    expect(await faults(NYA)).toEqual([]);
  });
});

describe("versions", () => {
  const dated = (speed, start, end) => track({ IPP_MaxSpeed: speed }, { validity: { start, end } });

  it("ends the old one on the day before, and opens the new one", () => {
    const { tracks, outcome } = edit(
      line(dated(160, null, null)),
      change({ IPP_MaxSpeed: 80 }, { from: "2032-03-01" }),
    );
    expect(speeds(tracks)).toEqual([
      [null, "2032-02-29", "IPP_MaxSpeed 160"],
      ["2032-03-01", null, "IPP_MaxSpeed 80"],
    ]);
    expect(outcome.opens.versions).toEqual(["undated", "2032-03-01"]);
  });

  it("carries a change into later ones with the same value, and into no others", () => {
    const versions = [
      dated(160, null, "2029-12-31"),
      dated(160, "2030-01-01", "2030-12-31"),
      dated(160, "2031-01-01", "2031-12-31"),
      dated(200, "2032-01-01", null),
    ];
    expect(edit(line(...versions), change({ IPP_MaxSpeed: 80 })).tracks.flatMap(said)).toEqual(
      [160, 80, 80, 200].map((speed) => `IPP_MaxSpeed ${speed}`),
    );
  });

  it("refuses a day on which the version does not hold", () => {
    expect(
      causesOf(line(dated(160, null, "2030-12-31")), change({ IPP_MaxSpeed: 80 }, { from: "2031-01-01" })),
    ).toEqual(["from outside-validity"]);
  });
});

it("takes a point's sections along to its new id", async () => {
  const { sections, points, faults } = edit(line(track()), {
    action: "change",
    target: { id: "B", kind: "point" },
    values: given({ UniqueOPID: "C" }),
  });
  expect([...points.keys(), ...sections.keys()]).toEqual(["A", "C", "NL-0084~L1~A~C"]);
  expect(await faults()).toEqual([]);
});

describe("a value on many tracks", () => {
  const elements = [
    ...line(track({ IPP_MaxSpeed: "0160" }), track({ IPP_MaxSpeed: 100 }, { id: "2" }), track({}, { id: "3" })),
    section("B", "A", { line: "L2" }),
    section("B", "A", { nature: { code: "20" } }),
  ];
  const where = (value) => ({ parameter: "1.1.1.1.2.4", value });
  const command = (selection, count) => ({
    action: "set-on-tracks",
    selection,
    count,
    values: given({ IPP_MaxSpeed: 140 }),
  });

  it.each([
    [{}, 4],
    [{ line: "L1" }, 3],
    [{ text: "point a l2" }, 1],
    [{ where: where("160") }, 1],
    [{ where: where("absent") }, 2],
  ])("finds for %j %i tracks, and none on a link", (selection, count) => {
    expect(selectTracks(workplace(elements), selection)).toHaveLength(count);
  });

  it("changes those alone, from the day given", () => {
    const { tracks, outcome } = edit(elements, command({ where: where("160"), from: "2031-01-01" }, 1));
    expect([...outcome.changes.keys()]).toEqual([`section:${AB}`]);
    expect(speeds(tracks)).toEqual([
      [null, "2030-12-31", "IPP_MaxSpeed 0160"],
      ["2031-01-01", null, "IPP_MaxSpeed 140"],
      [null, null, "IPP_MaxSpeed 100"],
      [null, null],
    ]);
  });

  it("refuses another number of tracks than was shown", () => {
    expect(causesOf(elements, command({ line: "L1" }, 2))).toEqual(["count count-changed"]);
  });
});
