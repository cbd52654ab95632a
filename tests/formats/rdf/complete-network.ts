import { parametersOf } from "@/lib/catalogue/catalogue";
import {
  platform,
  point,
  pointTrack,
  pointTunnel,
  section,
  siding,
  stated,
  track,
  tunnel,
} from "@/tests/support/elements";

const DECLARATION = "NL/00000000012345/2020/000001";

/** Where ERA's shapes want more than any value of the right type. */
const VALUES = {
  loadCapability: "90 100",
  raisedPantographs: "2 200 160",
  minVerticalRadius: "600+900",
  minAxleLoadByVehicleCat: "3.5 40",
  acMagFieldMax: "90 100 110",
  tcVehicleImpedance: "AC10 12 2.5",
  maxInterferenceCurrent: "12",
  tafCode: "NL00123",
  gradientProfile: ["2(0)", "-1.25(4.5)"],
  gaugeCheckLoc: "12.5 bridge",
  radioNid: "123",
  maxWireHeight: "5.5",
  minWireHeight: "5",
  maxDeceleration: "2",
  stablingGradient: "2.5",
  crossingWheelDiameter: "330",
  contactLineSystem: "10",
  etcsLevel: "30",
  etcsSystemCompatibility: "20",
  energySupply: "AC10",
  stripMaterial: "50 35",
  regenerativeBraking: "Y",
  tsiMagneticFields: "Y",
  tsiTractionHarmonics: "Y",
  phaseSeparationInfo:
    "distance type MIN + length 90 + switch off breaker Y + lower pantograph N + change supply system N + km 4.5",
  systemSeparationInfo: "length 90 + switch off breaker Y + lower pantograph Y + change supply system Y + km 6",
};

function valueOf({ key, xml: { format } }) {
  if (key in VALUES) return VALUES[key];
  if (key.endsWith("Declaration")) return DECLARATION;
  if (format.kind === "list") return format.list.codes[0].code;
  return { number: "120", "yes-no": "Y", text: "Rule “7”, part 2" }[format.kind];
}

/** Every parameter that the ontology can express on this kind of element. */
const everything = (kind) =>
  Object.fromEntries(
    parametersOf(kind)
      .filter(({ rdf }) => rdf && !rdf.vehiclesOnly)
      .map((parameter) => [parameter.xml.id, valueOf(parameter)]),
  );

/** Only Table 1 can name the document that a "yes" calls for. */
function withRestrictions(values) {
  delete values.CPE_RestrictionsConditions;
  return { ...values, "1.1.1.3.2.6": "Y https://rail.example/etcs" };
}

const validity = { start: "2024-01-01", end: "2030-12-31" };

export const COMPLETE_NETWORK = [
  point("NLA/é 1", {
    validity,
    statements: stated(everything("point")),
    position: { latitude: 52.1234567, longitude: -0.5 },
    railwayLocations: [
      { line: "L1", kilometre: -0.125 },
      { line: "L 2", kilometre: 12.3 },
    ],
    tracks: [
      pointTrack(
        { ...everything("point-track"), CPE_RestrictionsConditions: "N" },
        {
          tunnels: [pointTunnel(everything("point-tunnel"))],
          platforms: [platform(everything("platform"), { manager: "0085" })],
        },
      ),
    ],
    sidings: [siding(everything("siding"))],
  }),
  point("NLB"),
  section("NLA/é 1", "NLB", {
    validity,
    lengthKilometres: 10.001,
    tracks: [
      track(withRestrictions(everything("section-track")), {
        tunnels: [tunnel(everything("section-tunnel"), { start: { latitude: 52, longitude: 5, kilometre: 1.005 } })],
      }),
    ],
  }),
];
