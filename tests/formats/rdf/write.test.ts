import { format } from "prettier";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { hasProperty } from "@/lib/formats/rdf/expressed";
import { NA, NYA, point, section, track, tunnel } from "@/tests/support/elements";
import { COMPLETE_NETWORK } from "./complete-network";
import { changesBetween, exported, lineWith, roundTrip, saidOfTrack } from "./turtle";

const inSet = (set, value) => ({ set, value });

test("every parameter that the ontology can express comes back, with the state and the version", async () => {
  const { elements, parts, findings, leftOut } = await roundTrip(COMPLETE_NETWORK);
  expect([findings, leftOut]).toEqual([[], {}]);
  expect(parts).toMatchObject([{ state: "NL", version: "7" }]);
  expect(await changesBetween(COMPLETE_NETWORK, elements)).toEqual([]);
});

test("values have the ontology's properties, concepts and datatypes", async () => {
  const { turtle } = await exported(
    lineWith({ IPP_MaxSpeed: "080", ITP_NomGauge: "30", ITP_Ballast: "N", IPP_TempRange: NA, IPP_MaxAltitude: NYA }),
  );
  for (const triple of [
    'era:maximumPermittedSpeed "80"^^xsd:integer',
    "era:wheelSetGauge <http://data.europa.eu/949/concepts/nominal-track-gauges/rinf/30>",
    "era:hasBallast false",
    "era:notApplicable era:temperatureRange",
    "era:notYetAvailable era:maximumAltitude",
    'gsp:asWKT "POINT(5 52)"^^gsp:wktLiteral',
    "era:inCountry <http://publications.europa.eu/resource/authority/country/NLD>",
  ])
    expect(turtle).toContain(triple);
});

test.each([
  ["faulty values", { IPP_MaxSpeed: "fast", ITP_NomGauge: "999", IPP_LoadCap: "90", ITP_Ballast: "perhaps" }],
  ["a value beside a gap", { ILL_Gauging: ["30", NYA], IPP_MaxSpeed: "" }],
  ["text that looks like Turtle", { ILL_SpecificInfo: 'a" .\n<b> \\ \t # 🚆' }],
  ["metal contents of their own", { EPA_StripMaterial: ["50 40", "60 35", "50", "20"] }],
  ["codes in place of answers", { CEI_TSIMagneticFields: "20", ECS_RegenerativeBraking: "10", CRS_Installed: "N" }],
  [
    "two systems that differ",
    {
      ECS_SystemType: [inSet("a", "10"), inSet("b", "10")],
      ECS_VoltFreq: [inSet("a", "AC10"), inSet("b", "DC40")],
      ECS_RegenerativeBraking: [inSet("a", "Y"), inSet("b", "N")],
      ECS_MinWireHeight: "5.1",
      CPE_Level: [inSet("a", "20"), inSet("b", "30")],
      CPE_Baseline: [inSet("a", "20"), { set: "b", ...NYA }],
    },
  ],
  ["a system of which nothing is known", { ECS_SystemType: NYA, ECS_VoltFreq: NYA, CPE_Level: NA }],
])("%s mean the same afterwards", async (_, values) => {
  const { elements, findings } = await roundTrip(lineWith(values));
  expect([findings, await changesBetween(lineWith(values), elements)]).toEqual([[], []]);
});

test("a label that contradicts its code comes back, so the doubt remains", async () => {
  const { elements } = await roundTrip(lineWith({ ILL_Gauging: { value: "190", label: "GC" } }));
  expect(elements[2].tracks[0].statements).toEqual([{ id: "ILL_Gauging", applicable: "Y", value: "190", label: "GC" }]);
});

test("dated versions stay apart", async () => {
  const [early, late] = [
    { validity: { start: null, end: "2024-06-30" } },
    { validity: { start: "2024-07-01", end: null } },
  ];
  const tracks = [track({ IPP_MaxSpeed: 80 }, early), track({ IPP_MaxSpeed: 100 }, late)];
  const network = [
    ...[point("NLA", early), point("NLA", { ...late, name: "Renamed" }), point("NLB")],
    ...[section("NLA", "NLB", early), section("NLA", "NLB", { ...late, tracks })],
  ];
  const { elements } = await roundTrip(network);
  expect([elements.length, await changesBetween(network, elements)]).toEqual([5, []]);
});

test("what cannot be expressed is counted, and named in the file", async () => {
  const places = { value: "160", locationPoints: [{ kilometre: "2", value: "40" }] };
  const { leftOut, turtle, elements } = await roundTrip(
    lineWith({ CTD_MinRimWidth: "133", CTD_MinWheelDiameter: NA, XYZ_New: ["a", "b"], IPP_MaxSpeed: places }),
  );
  expect(leftOut).toEqual({ CTD_MinRimWidth: 1, XYZ_New: 2, IPP_MaxSpeed: 1 });
  expect(turtle).toMatch(/\n# The ontology cannot express 4 values.*XYZ_New \(2\).*\n$/);
  expect(saidOfTrack(elements)).toEqual(["IPP_MaxSpeed (NYA)", "IPP_MaxSpeed 160"]);
});

describe("what was entered as Table 1", () => {
  const numberOf = (key) => PARAMETERS.find((one) => one.key === key && one.element === "section-track").table1.number;
  const through = (values, fields?) =>
    roundTrip(
      lineWith(Object.fromEntries(Object.entries(values).map(([key, value]) => [numberOf(key), value])), fields),
    );

  test.each([
    [{ maxSpeed: "160", loadCapability: "D4-100" }, ["IPP_LoadCap 90 100", "IPP_MaxSpeed 160"]],
    [{ energySupply: "AC 25kV-50Hz" }, ["ECS_SystemType 10", "ECS_VoltFreq AC10"]],
    [{ energySupply: "DC 750V" }, ["ECS_SystemType (NYA)", "ECS_VoltFreq DC60"]],
    [{ energySupply: "not electrified" }, ["ECS_SystemType 40"]],
    [{ interoperableGauge: "GB", multinationalGauge: "G2", nationalGauge: NA }, ["ILL_Gauging 20", "ILL_Gauging 60"]],
    [{ pantographHeads: ["1600 mm (EP)", "1450 mm"] }, ["EPA_OtherHeads 70", "EPA_TSIHeads 20"]],
    [{ raisedPantographs: "2 × 200 m, 160 km/h" }, ["EPA_NumRaisedSpeed 2 200 160"]],
    [{ classBRequiredTogether: "other: two of them" }, ["CPO_MultipleRequired Y"]],
    [{ etcsRestrictions: "Y https://rail.example/a" }, ["1.1.1.3.2.6 Y https://rail.example/a"]],
    [{ switchRadioSystem: "Y Rule 7" }, ["CTS_SwitchRadioConditions Rule 7", "CTS_SwitchRadioSystem Y"]],
    [{ flangeLubrication: "forbidden" }, ["IHS_FlangeLubeForbidden Y"]],
    [{ gradientProfile: "2.5 (4.00 L1) -1.0" }, ["ILL_GradProfile +2.5(0.0)", "ILL_GradProfile -1.0(4.0)"]],
  ])("%j goes through the crosswalk", async (values, said) => {
    const { elements, leftOut } = await through(values);
    expect([saidOfTrack(elements), leftOut]).toEqual([said, {}]);
  });

  test("gradients against the kilometres change their order and sign", async () => {
    const { elements } = await through({ gradientProfile: "2.5 (4.00 L1) -1.0" }, { direction: { code: "20" } });
    expect(saidOfTrack(elements)).toEqual(["ILL_GradProfile +1.0(0.0)", "ILL_GradProfile -2.5(4.0)"]);
  });

  test("a track's fire category becomes its tunnels'", async () => {
    const { elements } = await through({ fireCategory: "B" }, { tunnels: [tunnel()] });
    expect(elements[2].tracks[0].tunnels[0].statements).toMatchObject([{ id: "ITU_FireCatReq", value: "20" }]);
  });

  test("a value without a code leaves its list open, and is counted", async () => {
    const { elements, leftOut } = await through({ classBProtection: "other: our own" });
    expect(saidOfTrack(elements)).toEqual(["CPO_LegacyTrainProtection (NYA)"]);
    expect(leftOut).toEqual({ [numberOf("classBProtection")]: 1 });
  });
});

test("the manual lists what the ontology cannot express", async () => {
  const isStructure = ({ xml, key, crosswalk }) =>
    xml?.ownElement ||
    /^track(Line|Start|End)|^pointLocation/.test(key) ||
    (crosswalk?.from ?? []).includes("SOLIMCode");
  const lacking = PARAMETERS.filter((parameter) => !hasProperty(parameter) && !isStructure(parameter));
  const rows = Array.from(new Set(lacking.map(({ key }) => key)), (key) => {
    const own = lacking.filter((parameter) => parameter.key === key);
    const numbers = own.flatMap(({ table1 }) => table1?.number ?? []).join(", ");
    const { name, xml } = own.find((parameter) => parameter.xml) ?? own[0];
    return `| ${name} | ${numbers || "–"} | ${xml ? `\`${xml.id}\`` : "–"} |`;
  });
  const file = new URL("../../../docs/reference/rdf.md", import.meta.url).pathname;
  const [prose] = readFileSync(file, "utf8").split(/^\| Parameter +\| Table 1/m);
  const manual = `${prose}| Parameter | Table 1 | XML |\n|-|-|-|\n${rows.join("\n")}\n`;
  await expect(await format(manual, { parser: "markdown" })).toMatchFileSnapshot(file);
});
