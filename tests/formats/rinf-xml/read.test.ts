import { describe, expect, test } from "vitest";
import { read, withoutOrigins } from "../reading";
import { lineOf, point, rinf, SAMPLE, section, state } from "../sample";

describe("a sound document", () => {
  test("gives its part first, then every dated version", async () => {
    const { delivered, elements, findings } = await read(SAMPLE);
    expect(delivered[0]).toEqual({ type: "part", part: { source: "network.xml", state: "AT", version: "2.50" } });
    expect(new Set(delivered.map(({ part }) => part)).size).toBe(1);
    expect(findings).toEqual([]);
    expect(elements.slice(2)).toMatchObject([
      { id: "ATSee", name: "Am See", validity: { start: null, end: "2024-12-31" }, spellings: undefined },
      { id: "ATSee", name: "Seebad", validity: { start: "2025-01-01", end: null } },
    ]);
  });

  test("has its headers trimmed and parsed, with the spellings apart", async () => {
    const [section, point] = (await read(SAMPLE)).elements;
    expect(section).toMatchObject({ manager: "0081", line: "L 1", start: "ATMuehl", lengthKilometres: 12.34 });
    expect(section.validity).toEqual({ start: "2020-01-01", end: "2029-12-31" });
    expect(section.spellings).toEqual({
      "SOLOPStart=ATMuehl": "ATMuehl  ",
      "SOLLength=12.34": "012.340",
      "ValidityDateStart=2020-01-01": "2020-01-01+01:00",
    });
    expect(section.tracks[0].tunnels[0].end).toEqual({ latitude: 47.1, longitude: 13.2, kilometre: 0 });
    expect(point).toMatchObject({
      name: 'Mühl & "Au" <Süd>',
      type: { code: "10", label: "station" },
      position: { latitude: 47.05, longitude: 13.1 },
      railwayLocations: [{ line: "L 1" }, { line: "L 2", kilometre: 0 }],
      tracks: [{ id: null, tunnels: [{ kind: "point-tunnel", id: "T1" }], platforms: [{ id: "P1" }] }, { id: null }],
      sidings: [{ id: "S1", tunnels: [{ kind: "siding-tunnel", id: "T2", statements: [{ value: "60" }] }] }],
    });
  });

  test("keeps statements to the letter, each with its line", async () => {
    const [track] = (await read(SAMPLE)).elements[0].tracks;
    const locationPoints = [
      { kilometre: "3.50", value: "80", latitude: "47.10", longitude: "+13.2" },
      { kilometre: "4", value: "120" },
    ];
    expect(track.statements).toEqual([
      { id: "IPP_MaxSpeed", applicable: "Y", value: "120", locationPoints },
      { id: "ECS_SystemType ", applicable: "Y ", value: "10", label: "OCL", set: "" },
      { id: "ITP_NomGauge", applicable: "NYA", value: "" },
      { id: "ITP_NomGauge", applicable: "NYA" },
    ]);
    expect(track.origin).toEqual({ line: 11, statementLines: [14, 18, 19, 20] });
  });

  test("gives equal statements one object, however they are written", async () => {
    const other = section("ATB", "ATC").replace('IsApplicable="Y" Value="80"', "Value='80'  IsApplicable='Y'");
    const { elements } = await read(rinf(state("AT"), section("ATA", "ATB"), other));
    expect(elements[1].tracks[0].statements[0]).toBe(elements[0].tracks[0].statements[0]);
  });

  const prefixed = SAMPLE.replace(/<(\/?)(?=[A-Z])/g, "<$1r:").replace("<r:RINFData", '$& xmlns:r="urn:rinf"');
  test.each([
    ["a namespace prefix", prefixed],
    ["prefixed attributes", prefixed.replace(/ (?=[A-Z]\w+=")/g, " r:")],
    ["a default namespace", SAMPLE.replace("<RINFData", '$& xmlns="urn:rinf" xmlns:s="urn:s" s:schemaLocation="a b"')],
    ["white space before the declaration", `\n\n  ${SAMPLE}`],
    ["end tags for empty elements", SAMPLE.replace(/<(\w+)( [^<]*)\/>/g, "<$1$2>\n</$1>")],
    ["one long line", SAMPLE.replace(/\n */g, "")],
    ["comments that hold tags", SAMPLE.replaceAll("<OPType ", '<!-- & <a>\n    <OPName Value="Am See"/> --><OPType ')],
    ["children in another order", SAMPLE.replace(/(<SOLIMCode.*?)(<SOLTrack .*<\/SOLTrack>)/s, "$2$1")],
    ["the state last", SAMPLE.replace(/(<MemberStateCode.*?>)(.*)(?=<\/RINFData>)/s, "$2$1")],
    ["a state in lower case", SAMPLE.replace('Code="AT"', 'Code=" at"')],
    ["an empty date", SAMPLE.replace("<OPSiding>", '<OPSiding ValidityDateEnd="">')],
    ["a DOCTYPE", SAMPLE.replace("<RINFData>", '<!DOCTYPE RINFData SYSTEM "absent.dtd">$&')],
  ])("reads the same with %s", async (_, xml) => {
    expect(xml).not.toBe(SAMPLE);
    const { parts, elements, findings, stopped } = await read(xml);
    expect({ findings, stopped, state: parts[0].state }).toEqual({ findings: [], state: "AT" });
    expect(withoutOrigins(elements)).toEqual(withoutOrigins((await read(SAMPLE)).elements));
  });
});

describe("a faulty element", () => {
  test.each([
    ['<SOLLength Value="012.340"/>', '<SOLLength Value="12 km"/>', { rule: "unreadable-number", value: "12 km" }],
    ['"012.340"', '"1e3"', { rule: "unreadable-number", expected: "SOLLength" }],
    ['"47.05"', '""', { rule: "unreadable-number", expected: "OPGeographicLocation Latitude" }],
    ['Kilometer="4"', 'Kilometer="four"', { rule: "unreadable-number", expected: "LocationPoint Kilometer" }],
    ["2024-02-29", "2023-02-29", { rule: "unreadable-date", value: "2023-02-29", expected: "ValidityDateEnd" }],
    ["2024-02-29", "01/02/2024", { rule: "unreadable-date" }],
    ['<SOLOPEnd Value="ATSee"/>', '<SOLOPEnd Value=" "/>', { rule: "empty-point-id", expected: "SOLOPEnd" }],
    ['<SOLOPEnd Value="ATSee"/>', "<SOLOPEnd/>", { rule: "missing-attribute", value: "SOLOPEnd", expected: "Value" }],
    ['<SOLOPEnd Value="ATSee"/>', "$&$&", { rule: "repeated-child", value: "SOLOPEnd" }],
    ['ID="IPL_Length"', "", { rule: "missing-attribute", expected: "ID" }],
    [' IsApplicable="N"', "", { rule: "missing-attribute", expected: "IsApplicable" }],
    ["</SOLTrack>", "$&<SOLTunnel/>", { rule: "misplaced-element", value: "SOLTunnel", expected: "SectionOfLine" }],
  ])("%s as %s is an error, and the rest is read", async (sound, faulty, finding) => {
    const { elements, findings, stopped } = await read(SAMPLE.replace(sound, faulty));
    expect(findings).toMatchObject([{ ...finding, line: lineOf(sound) }]);
    expect(elements).toHaveLength(3);
    expect(stopped).toBeUndefined();
  });

  test("is named from the top down, with all faults at once", async () => {
    const xml = SAMPLE.replace('<OPSidingTunnelIMCode Value="0081"/>', "").replace(/<SOLTrackDirection.*/, "");
    expect((await read(xml)).findings).toEqual([
      {
        rule: "missing-child",
        expected: "SOLTrackDirection",
        line: lineOf("<SOLTrack "),
        element: { kind: "section-track", path: ["L 1", "ATMuehl", "ATSee", "1"] },
      },
      {
        rule: "missing-child",
        expected: "OPSidingTunnelIMCode",
        line: lineOf("<OPSidingTunnel>"),
        element: { kind: "siding-tunnel", path: ["ATMuehl", "S1", "T2"] },
      },
    ]);
  });

  test("within an unknown wrapper is an error, not an empty network", async () => {
    const { findings } = await read(rinf(state("AT"), "<Points>", point("ATA"), "</Points>"));
    expect(findings).toMatchObject([
      { rule: "unknown-element", value: "Points", line: 3 },
      { rule: "misplaced-element", value: "OperationalPoint", line: 4 },
    ]);
  });

  test("is reported even if the file later breaks off", async () => {
    const { findings, stopped } = await read(SAMPLE.replace("012.340", "x").replace("</RINFData>", "</RINF>"));
    expect([findings[0].rule, stopped.rule]).toEqual(["unreadable-number", "mismatched-tag"]);
  });
});

test.each([
  ["012.340", "12,34", { rule: "decimal-comma", value: "12,34" }],
  ["<OPType ", '<Note by="x"><b/></Note>$&', { rule: "unknown-element", value: "Note", expected: "OperationalPoint" }],
  ["<OPType ", '$&Colour="red" ', { rule: "unknown-attribute", value: "Colour", expected: "OPType" }],
  ["<OPType ", "see notes\n$&", { rule: "stray-text", value: "see notes" }],
  ["<OPType ", "<![CDATA[notes]]>$&", { rule: "stray-text", value: "notes" }],
])("%s as %s warns once", async (sound, odd, finding) => {
  const { elements, findings } = await read(SAMPLE.replaceAll(sound, odd));
  expect(findings).toMatchObject([{ ...finding, line: lineOf(sound) }]);
  expect(elements).toHaveLength(4);
  expect(elements[0].lengthKilometres).toBe(12.34);
});

test.each([
  [rinf(point("ATA")), { rule: "missing-state" }],
  ["<RINFData/>", { rule: "missing-state" }],
  [rinf(state("AUT")), { rule: "invalid-state", value: "AUT", line: 2 }],
  [rinf(state("ß")), { rule: "invalid-state" }],
])("a document needs a state of two letters (%#)", async (xml, finding) => {
  expect((await read(xml)).stopped).toMatchObject(finding);
});
