import { Parser, Writer } from "n3";
import { expect, test } from "vitest";
import { reportInWords } from "@/lib/cli/report-summary";
import { readFile } from "@/lib/formats/read-file";
import { checkDelivery } from "@/lib/releases/check-delivery";
import { folder, read, zipOf } from "../reading";
import { changesBetween, saidOfTrack } from "./turtle";

const HEAD = `# A delivery as another provider might write it
PREFIX e: <http://data.europa.eu/949/>
PREFIX geo: <http://www.opengis.net/ont/geosparql#>
PREFIX t: <http://www.w3.org/2006/time#>
PREFIX xs: <http://www.w3.org/2001/XMLSchema#>
PREFIX : <https://rail.example/>
BASE <http://data.europa.eu/949/concepts/>
`;

const POINTS = `
:a a e:OperationalPoint ; e:uopid "BEA" ; e:opName "Liège"@fr ; e:opType <op-types/10> ;
  geo:hasGeometry [ geo:asWKT "<http://www.opengis.net/def/crs/EPSG/0/4326> POINT (50.6 5.5)"^^geo:wktLiteral ] ;
  e:netReference [ e:hasLrsCoordinate [ e:kmPost [ e:kilometer 12 ; e:hasLRS :line ] ; e:offsetFromKilometricPost 3.45E2 ] ] .
:b e:uopid "BEB" ; e:opName "Ans" ; e:opType <op-types/rinf/70> ; e:tafTAPCode "BE00123" ;
  geo:hasGeometry [ geo:asWKT "POINT(5.4 50.7)" ] ; e:lineReference [ e:kilometer 20.5 ; e:lineNationalId "36" ] .
`;

const SECTION = `
:track a e:RunningTrack ; e:isPartOf :section ; e:trackId "A" ; e:trackDirection <track-running-directions/30> .
:section a e:SectionOfLine ; e:opStart :a ; e:opEnd :b ; e:nationalLine :line ; e:lengthOfSectionOfLine 8.155 ;
  e:solNature <sol-natures/10> ; e:belongsTo :network ;
  e:validity [ t:hasBeginning [ t:inXSDDateTimeStamp "2024-01-01T00:00:00Z"^^xs:dateTimeStamp ] ] .
:line e:lineId "36" .
:network e:infrastructureManager [ e:organisationCode "0088" ] .
`;

const DELIVERY = HEAD + SECTION + POINTS;
const readWith = (more, options?) => read(DELIVERY + more, options);
const told = (findings) => findings.map(({ rule, value, expected }) => `${rule} ${value} ${expected}`).sort();

test("another provider's prefixes, order, blank nodes and older properties are read", async () => {
  const { parts, elements, findings } = await readWith("");
  expect([parts[0].state, findings]).toEqual(["BE", []]);
  expect(elements).toMatchObject([
    {
      name: "Liège",
      position: { latitude: 50.6, longitude: 5.5 },
      railwayLocations: [{ line: "36", kilometre: 12.345 }],
    },
    {
      type: { code: "70" },
      position: { latitude: 50.7, longitude: 5.4 },
      railwayLocations: [{ line: "36", kilometre: 20.5 }],
      statements: [{ id: "OPTafTapCode", value: "BE00123" }],
    },
    {
      ...{ manager: "0088", line: "36", start: "BEA", end: "BEB", lengthKilometres: 8.155 },
      validity: { start: "2024-01-01", end: null },
      tracks: [{ id: "A", direction: { code: "30" } }],
    },
  ]);
});

const triples = new Writer({ format: "N-Triples" }).quadsToString(new Parser().parse(DELIVERY).reverse());

test.each([
  ["N-Triples, backwards and twice", () => triples + triples],
  ["a byte order mark and CRLF", () => `\ufeff${DELIVERY.replaceAll("\n", "\r\n")}`],
  ["UTF-16", () => Buffer.from(`\ufeff${DELIVERY}`, "utf16le")],
  [
    "two files in a zip",
    () => zipOf({ "a/points.ttl": HEAD + POINTS, "readme.txt": "Hello", sections: HEAD + SECTION }),
  ],
])("%s gives the same network", async (_, content) => {
  const [plain, other] = [await readWith(""), await read(await content())];
  expect([other.findings, other.elements.length]).toEqual([[], 3]);
  expect(await changesBetween(plain.elements, other.elements)).toEqual([]);
});

test.each([
  [
    "a subset's values, unless the track has its own",
    `:track e:maximumPermittedSpeed 90 ; e:belongsTo [ e:maximumPermittedSpeed 160 ; e:subsetOf :wide ] .
     :wide e:hasBallast "1"^^xs:boolean ; e:etcs [ e:etcsLevelType <etcs-levels/30> ] .`,
    ["CPE_Level 30", "IPP_MaxSpeed 90", "ITP_Ballast Y"],
  ],
  ["a subset that contains the track", ":some e:contains :track ; e:maximumPermittedSpeed 160 .", ["IPP_MaxSpeed 160"]],
  ["a former load capability", ":track e:loadCapability <load-capabilities/rinf/D4-100> .", ["IPP_LoadCap 90 100"]],
  ["a former wheel limit", ":track e:trainDetectionSystem [ e:minRimWidth 133.0 ] .", ["CTD_MinRimWidth 133"]],
  ["a mark on a system's link", ":track e:notYetAvailable e:contactLineSystem .", ["ECS_SystemType (NYA)"]],
  [
    "a metal content",
    ":track e:contactStripMaterial <contact-strip-materials/rinf/20>, <contact-strip-materials/rinf/50> ; e:contactStripMaterialMetallicContent 35 .",
    ["EPA_StripMaterial 20", "EPA_StripMaterial 50 35"],
  ],
  ["no control character from a code", ":track e:wheelSetGauge <nominal-track-gauges/%00> .", ["ITP_NomGauge %00"]],
  [
    "no code from another list",
    ":track e:wheelSetGauge <gaugings/rinf/30> .",
    ["ITP_NomGauge http://data.europa.eu/949/concepts/gaugings/rinf/30"],
  ],
  [
    "a gap beside a value that has periods of its own",
    ":track e:maximumPermittedSpeed 160 ; e:parameterApplicability [ e:ofParameter e:maximumPermittedSpeed ; e:parameterValue 40 ] .",
    ["IPP_MaxSpeed (NYA)", "IPP_MaxSpeed 160"],
  ],
])("a track gets %s", async (_, more, said) => {
  expect(saidOfTrack((await readWith(more)).elements)).toEqual(said);
});

test("topology, and all else that is not taken up, is counted by class or property", async () => {
  const { findings, elements } = await readWith(`
    :e1 a e:LinearElement . :e2 a e:LinearElement . [] a e:NetRelation ; e:elementA :e1 ; e:elementB :e2 .
    :section e:hasPart [ a e:Signal ; e:signalId "S1" ], [ a e:Switch ] .
    :track :colour "red", "blue" ; e:notApplicable e:hasBridge ; e:etcs [ e:etcsLevelType <etcs-levels/30> ; e:hasBallast true ] .
    :a e:opName "Luik"@nl .
    :far a e:Tunnel . :box a e:RadioBlockCenter .`);
  expect(elements).toHaveLength(3);
  expect(told(findings)).toEqual([
    "other-languages https://rail.example/a era:opName",
    "track-topology era:LinearElement 2",
    "track-topology era:NetRelation 1",
    "track-topology era:Signal 1",
    "track-topology era:Switch 1",
    "unplaced-part era:Tunnel 1",
    "unread-class era:RadioBlockCenter 1",
    "unread-property era:hasBallast 1",
    "unread-property era:hasBridge 1",
    "unread-property https://rail.example/colour 2",
  ]);
});

test("the command's summary gives every class that is left out, however few", async () => {
  const classes = ["LinearElement", "NetRelation", "Signal", "Switch", "Bridge", "LevelCrossing", "KilometricPost"];
  await readWith(classes.map((name) => `[] a e:${name} .`).join("\n"));
  const [{ report }] = await checkDelivery(readFile(`${folder}/network.xml`), {});
  const summary = reportInWords(report).join("\n");
  for (const name of classes) expect(summary).toContain(`era:${name} are left out, 1 in all`);
});

test("a tunnel or a platform that is tied to no track is kept", async () => {
  const { elements } = await readWith(`
    [] e:isPartOf :a ; e:platformId "1" .
    [] e:isPartOf :section ; e:tunnelIdentification "T" ; e:tunnelKilometerStart 13 ; e:tunnelKilometerEnd 14 ;
      e:startLocation [ geo:asWKT "POINT(5.5 50.6)" ] ; e:endLocation [ geo:asWKT "POINT(5.4 50.6)" ] .`);
  expect(elements[0].tracks).toMatchObject([{ id: null, platforms: [{ id: "1" }] }]);
  expect(elements[2].tracks[0].tunnels).toMatchObject([{ id: "T", manager: "0088", end: { kilometre: 14 } }]);
});

const lying = (element, from, to) =>
  `e:netReference [ a e:NetLinearReference ; e:hasSequence ( ${element} ) ;
    e:startsAt [ a e:TopologicalCoordinate ; e:onLinearElement ${element} ; e:offsetFromOrigin ${from} ] ;
    e:endsAt [ a e:TopologicalCoordinate ; e:onLinearElement ${element} ; e:offsetFromOrigin ${to} ] ]`;

const tunnelNamed = (
  name,
) => `[] e:tunnelIdentification "${name}" ; e:tunnelKilometerStart 13 ; e:tunnelKilometerEnd 14 ;
  e:startLocation [ geo:asWKT "POINT(5.5 50.6)" ] ; e:endLocation [ geo:asWKT "POINT(5.4 50.6)" ]`;

test("topology alone ties a tunnel or a platform to the tracks that it lies along", async () => {
  const trackNamed = (name) =>
    `[] e:isPartOf :section ; e:trackId "${name}" ; e:trackDirection <track-running-directions/30>`;
  const { elements, findings } = await readWith(`
    :track ${lying(":e1", 8000, 100)} .
    ${trackNamed("B")} ; e:netReference [ a e:NetLinearReference ; e:hasSequence ( :e2 :e3 ) ] .
    ${trackNamed("nowhere")} .
    ${tunnelNamed("on A")} ; ${lying(":e1", 0, 101)} .
    ${tunnelNamed("on B")} ; e:isPartOf :section ; ${lying(":e3", 5, 6)} .
    [] e:tunnelIdentification "beyond A" ; a e:Tunnel ; ${lying(":e1", 8000, 9000)} .
    [] e:isPartOf :a ; e:trackId "1" ; ${lying(":e4", 0, 500)} .
    [] e:platformId "P" ; ${lying(":e4", 100, 300)} .`);
  const ids = (members) => members.map(({ id }) => id).join();
  expect(elements[2].tracks.map(({ id, tunnels }) => `${id}: ${ids(tunnels)}`)).toEqual([
    "A: on A",
    "B: on B",
    "nowhere: on B",
  ]);
  expect(elements[0].tracks).toMatchObject([{ id: "1", platforms: [{ id: "P" }] }]);
  expect(told(findings)).toEqual([
    "track-topology era:NetLinearReference 7",
    "track-topology era:TopologicalCoordinate 12",
    "unplaced-part era:Tunnel 1",
  ]);
});

test("a manager's code may stand on the body that has the role", async () => {
  const { elements, findings } = await read(
    DELIVERY.replace('[ e:organisationCode "0088" ]', '[ e:roleOf [ e:organisationCode "0088" ] ]'),
  );
  expect([elements[2].manager, findings]).toEqual(["0088", []]);
});

test("each state gets its sections, and the points at their ends", async () => {
  const { delivered } = await readWith(`
    :c e:uopid "NLC" ; e:opName "C" ; e:opType <op-types/10> ; geo:hasGeometry [ geo:asWKT "POINT(5.7 50.8)" ] .
    [] e:opStart :a ; e:opEnd :c ; e:nationalLine :line ; e:lengthOfSectionOfLine 9 ; e:solNature <sol-natures/10> ;
      e:imCode "0084" ; e:track :track ; e:inCountry <http://publications.europa.eu/resource/authority/country/NLD> .`);
  const owned = delivered.flatMap(({ part, element }) =>
    element ? `${part.state} ${element.id ?? element.manager}` : [],
  );
  expect(owned.sort()).toEqual(["BE 0088", "BE BEA", "BE BEB", "NL 0084", "NL BEA", "NL NLC"]);
});

test.each([
  ["e:lengthOfSectionOfLine 8.155 ;", "", "missing-property https://rail.example/section era:lengthOfSectionOfLine"],
  ["8.155", "8.155, 9", "repeated-property https://rail.example/section era:lengthOfSectionOfLine"],
  ["8.155", '"8,155"', "unreadable-number 8,155 <https://rail.example/section> era:lengthOfSectionOfLine"],
  ["e:opEnd :b", "e:opEnd :z", "undescribed-resource https://rail.example/section https://rail.example/z"],
  ["POINT(5.4 50.7)", "POINT(5.4)", "unreadable-geometry POINT(5.4) <https://rail.example/b> gsp:hasGeometry"],
  ["2024-01-01", "2024-02-30", "unreadable-date 2024-02-30T00:00:00Z <https://rail.example/section> time:hasBeginning"],
])("an error names the resource and the cause: %s as %s", async (from, to, finding) => {
  const { findings, elements } = await read(DELIVERY.replace(from, to));
  expect([told(findings), elements.length]).toEqual([[finding], 2]);
});

test.each([
  [`${HEAD}:a no:such :b .`, {}, { rule: "broken-turtle", line: 8, value: 'Undefined prefix "no:"' }],
  [`${HEAD}\n:a e:uopid "BE`, {}, { rule: "broken-turtle", line: 9 }],
  ["@prefix e: <h]tp://example.org/> .\n", {}, { rule: "broken-turtle", line: 1, value: "Invalid IRI" }],
  [Buffer.from(DELIVERY, "latin1"), {}, { rule: "invalid-turtle-bytes", line: 16 }],
  [
    `${HEAD}:a e:opName "A\\u0000" .`,
    {},
    { rule: "turtle-character", line: 8, value: expect.stringContaining('"A\\u0000"') },
  ],
  [`${HEAD}\n:a e:opName "A\u000b" .\n`, {}, { rule: "turtle-character", line: 9 }],
  [`${HEAD}:a :b :c .`, {}, { rule: "foreign-rdf" }],
  [DELIVERY.replaceAll('"BE', '"12'), {}, { rule: "missing-country" }],
  [DELIVERY, { triples: 5 }, { rule: "limit-exceeded", value: "triples" }],
  [DELIVERY, { elements: 2 }, { rule: "limit-exceeded", value: "elements" }],
  [`${HEAD}:a :b """${"x".repeat(200_000)}`, { markupCharacters: 1000 }, { value: "markupCharacters" }],
])("reading stops at a fault of the whole file, case %#", async (content, limits, finding) => {
  expect((await read(content, { limits })).stopped).toMatchObject(finding);
});
