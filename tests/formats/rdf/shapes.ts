/** ERA's shapes: SHACL Core by rdf-validate-shacl, and their SPARQL constraints by Oxigraph. */
import { readdirSync, readFileSync } from "node:fs";
import { DataFactory, Parser, Store, Writer } from "n3";
import oxigraph from "oxigraph";
import Validator from "rdf-validate-shacl";
import { referencePath } from "@/tests/support/reference-folder";

const SH = "http://www.w3.org/ns/shacl#";
const SUBCLASS = "http://www.w3.org/2000/01/rdf-schema#subClassOf";

export const localName = ({ value }) => value.replace(/.*[/#]/, "");

const path = (...parts) => referencePath("data", "era-vocabulary", ...parts);

/** Two of ERA's code lists have a syntax error near their end. What stands before it counts. */
const quadsOf = (file) =>
  new Promise((resolve) => {
    const quads = [];
    new Parser().parse(readFileSync(file, "utf8"), (_, quad) => (quad ? quads.push(quad) : resolve(quads)));
  });

const quadsIn = async (folder) =>
  (await Promise.all(readdirSync(path(folder)).map((name) => quadsOf(path(folder, name))))).flat();

export async function loadVocabulary() {
  const [ontology, shapes] = [new Store(await quadsOf(path("ontology.ttl"))), new Store(await quadsIn("era-shacl"))];
  const lists = [...(await quadsIn("era-skos")), ...(await quadsIn("era-skos-deprecated"))];
  const named = (quads, ...predicates) =>
    quads.filter(
      ({ predicate, object }) => object.termType !== "BlankNode" && predicates.includes(localName(predicate)),
    );
  return {
    ontology,
    shapes,
    concepts: named(lists, "inScheme"),
    // With the classes' hierarchy, the shapes of infrastructure elements and of features apply too.
    background: named([...ontology], "subClassOf", "inSkosConceptScheme", "rinfIndex"),
  };
}

async function coreViolations({ shapes, background }, data) {
  const core = new Store([...shapes].filter(({ predicate }) => predicate.value !== `${SH}sparql`));
  const hierarchy = background.filter(({ predicate }) => predicate.value === SUBCLASS);
  const { results } = await new Validator(core).validate(new Store([...data, ...hierarchy]));
  return results.map(({ focusNode, path, value, sourceConstraintComponent }) => ({
    kind: `${localName(path)} ${localName(sourceConstraintComponent).replace("ConstraintComponent", "")}`,
    property: localName(path),
    focus: focusNode.value,
    value: value?.value,
  }));
}

const PUBLISHED_LISTS = {
  protectionLegacySystem: "train-protection-legacy-systems/TrainProtectionLegacySystems",
  conditionsUseReflectivePlates: "standard-combined-transport-roller-units/ConditionsUseReflectivePlates",
  etcsTransmittedTrackConditions: "transmitted-tcs/TransmittedTrackConditions",
  hotAxleBoxDetectorDirection: "hot-axle-box-detector-direction/HotAxleBoxDetectorDirections",
};

/** A constraint without the slips that docs/reference/rdf.md lists. */
export const corrected = (query) =>
  query
    .replace(/(?<=\$this rdfs:label \?trackLabel \.\s+)\?track /, "$this ")
    .replace(/(?=FILTER NOT EXISTS \{\$this era:tenGISId)/, "?section a era:SectionOfLine ; era:hasPart $this . ")
    .replace(/era:(\w+) era:inSkosConceptScheme \?conceptScheme \./, (all, property) =>
      property in PUBLISHED_LISTS
        ? `BIND(<http://data.europa.eu/949/concepts/${PUBLISHED_LISTS[property]}> AS ?conceptScheme)`
        : all,
    )
    .replace(
      /(?=FILTER NOT EXISTS \{\$this era:gsmrConstraints)/,
      "?point a era:OperationalPoint ; era:hasPart $this . ",
    );

function sparqlViolations({ shapes, background, concepts }, data, amend) {
  const graph = new oxigraph.Store();
  graph.load(new Writer({ format: "N-Triples" }).quadsToString([...data, ...background, ...concepts]), {
    format: "application/n-triples",
    lenient: true,
  });
  const objects = (subject, property) => shapes.getObjects(subject, DataFactory.namedNode(SH + property), null);
  return shapes.getQuads(null, DataFactory.namedNode(`${SH}sparql`), null, null).flatMap(({ subject, object }) =>
    objects(subject, "targetClass").flatMap((target) => {
      const isTarget = `{ ?class <${SUBCLASS}>* <${target.value}> . $this a ?class }`;
      if (!graph.query(`ASK ${isTarget}`)) return [];
      return objects(object, "select").flatMap(({ value: query }) =>
        graph.query(amend(query).replace(/WHERE\s*\{/i, `WHERE { ${isTarget} `)).map((row) => ({
          kind: localName(object),
          property: /\$this era:(\w+) \?(?:value|concept)/.exec(query)?.[1],
          focus: row.get("this").value,
          value: row.get("concept")?.value,
        })),
      );
    }),
  );
}

/** Each with its kind, such as "wheelSetGauge MaxCount" or the name of a SPARQL constraint. */
export async function violationsOf(vocabulary, turtle, amend = (query) => query) {
  const data = new Parser().parse(turtle);
  return [...(await coreViolations(vocabulary, data)), ...sparqlViolations(vocabulary, data, amend)];
}
