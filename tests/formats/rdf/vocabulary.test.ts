import { DataFactory, Parser, Store } from "n3";
import { beforeAll, expect, test } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { hasProperty } from "@/lib/formats/rdf/expressed";
import { CONCEPTS, PREFIXES, SYSTEMS } from "@/lib/formats/rdf/names";
import { Values } from "@/lib/network/values";
import { allBeneath } from "@/lib/formats/geojson/columns";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import { readPath } from "../reading";
import { COMPLETE_NETWORK } from "./complete-network";
import { corrected, loadVocabulary, localName, violationsOf } from "./shapes";
import { changesBetween, exported, lineWith, roundTrip } from "./turtle";

const { namedNode } = DataFactory;
const term = (prefix, name) => namedNode(PREFIXES[prefix] + name);

/** No delivery can meet these. docs/reference/rdf.md says why. */
const FAULTS_OF_THE_SHAPES = [
  ...["ProtectionLegacySystemSKOS", "ConditionsUseReflectivePlatesSKOS"],
  ...["EtcsTransmittedTrackConditionsSKOS", "HotAxleBoxDetectorDirectionSKOS"],
  ...["AdditionalBrakingInformationDocumentApplicability", "TenGISIdApplicability"],
  ...["TrackPhaseInfoApplicability", "TrackSystemSeparationInfoApplicability"],
  "GsmrConstraintsOperateOnlyInCircuitSwitchApplicability",
];

const kindsOf = (violations) => [...new Set(violations.map(({ kind }) => kind))].sort();

describeWithReferenceData("ERA's vocabulary", () => {
  let vocabulary;
  beforeAll(async () => void (vocabulary = await loadVocabulary()));

  test("declares every class and property that is written, as the catalogue has it", async () => {
    const said = (subject, prefix, name) => vocabulary.ontology.getObjects(subject, term(prefix, name), null);
    const used = new Parser()
      .parse((await exported(COMPLETE_NETWORK)).turtle)
      .flatMap(({ predicate, object }) => [predicate, object])
      .filter(({ value }) => value.startsWith(PREFIXES.era) && !value.startsWith(CONCEPTS));
    expect(used.filter((one) => said(one, "rdf", "type").length === 0)).toEqual([]);

    for (const { rdf, key } of PARAMETERS.filter((parameter) => parameter.rdf)) {
      const deprecated = (name) => said(term("era", name), "owl", "deprecated").length > 0;
      expect([key, deprecated(rdf.property)]).toEqual([key, rdf.deprecated ?? false]);
      if (rdf.formerly) expect([key, deprecated(rdf.formerly)]).toEqual([key, true]);
    }
  });

  test("finds no fault of the mapping in a complete dataset", async () => {
    const { turtle } = await exported(COMPLETE_NETWORK);
    expect(kindsOf(await violationsOf(vocabulary, turtle))).toEqual(FAULTS_OF_THE_SHAPES.toSorted());
    expect(kindsOf(await violationsOf(vocabulary, turtle, corrected))).toEqual([]);
  });

  test("finds faults that are put into the data", async () => {
    const values = { IPP_MaxSpeed: "501", ITP_NomGauge: ["30", "999"], ITP_Ballast: "perhaps" };
    const violations = await violationsOf(vocabulary, (await exported(lineWith(values))).turtle);
    expect(kindsOf(violations)).toEqual([
      "WheelSetGaugeSKOS",
      "hasBallast Datatype",
      "maximumPermittedSpeed MaxInclusive",
      "wheelSetGauge MaxCount",
    ]);
  });

  test("a national file comes back, and each violation is traced to what it states", async () => {
    const { elements, parts } = await readPath(referencePath("data", "rinf", "IT-3456.zip"));
    const back = await roundTrip(elements, parts[0]);
    const changes = await changesBetween(elements, back.elements);
    expect([back.findings, back.elements.length]).toEqual([[], elements.length]);
    expect(changes.filter(({ type, parameter }) => type !== "value" || (parameter && hasProperty(parameter)))).toEqual(
      [],
    );

    const graph = new Store(new Parser().parse(back.turtle));
    const violations = await violationsOf(vocabulary, back.turtle);
    const ofData = violations.filter(({ kind }) => !FAULTS_OF_THE_SHAPES.includes(kind));
    expect(ofData.length).toBeGreaterThan(0);
    expect(kindsOf(ofData.filter((violation) => !isTraced(violation, elements, graph)))).toEqual([]);
  });
});

/** The element of the XML that a resource stands for, or for a system the tracks that have it. */
function sourcesOf(focus, elements, graph) {
  const tracks = Object.values(SYSTEMS).flatMap(({ link }) =>
    graph.getSubjects(term("era", link.slice(4)), namedNode(focus), null),
  );
  return (tracks.length > 0 ? tracks.map(({ value }) => value) : [focus]).flatMap((iri) => {
    const [, , , kind, ...names] = iri.split(":").map(decodeURIComponent);
    const own = names.splice(0, kind === "point" ? 1 : 3).join();
    const top = elements.find((one) => (one.id ?? [one.line, one.start, one.end].join()) === own);
    return allBeneath(top).filter((one) => one.kind.endsWith(names.at(-2)) && one.id === names.at(-1));
  });
}

/** A constraint asks for a value that the file does not give, or refuses one that it gives. */
function isTraced({ kind, focus, value, property }, elements, graph) {
  return sourcesOf(focus, elements, graph).some((source) => {
    const parameter = PARAMETERS.find(({ rdf, element }) => rdf?.property === property && element === source.kind);
    const entries = parameter ? Values.of(source.kind, source.statements).entries(parameter.key) : [];
    const given = entries.filter(({ state }) => state === "given");
    if (kind.endsWith("Applicability")) return given.length < Math.max(entries.length, 1);
    return given.some(({ datum }) => datum?.code === localName({ value }));
  });
}
