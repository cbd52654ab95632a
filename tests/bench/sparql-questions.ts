/** Each question as the register takes it, and in SPARQL over its export. The most selective pattern comes first. */

const CONCEPTS = "http://data.europa.eu/949/concepts";

export const PREFIXES = `PREFIX era: <http://data.europa.eu/949/>
PREFIX time: <http://www.w3.org/2006/time#>
PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>`;

const concepts = (list, ...codes) => codes.map((code) => `<${CONCEPTS}/${list}/${code}>`).join(", ");

/**
 * The register masks what is not valid on the date before any question is asked. This does the same for
 * Oxigraph, outside the timing, so that no query has to compare dates. As in the register, a section or
 * point keeps its tracks if none of them is valid, and a valid section keeps its ends.
 */
export function removalsOn(date) {
  const day = `"${date}"^^xsd:date`;
  const outside = (element) => `${element} a <urn:outside>`;
  const remove = (condition) => `
    DELETE { ?part ?property ?value . ?whole era:hasPart ?element } WHERE {
      { SELECT ?element WHERE { ${outside("?element")} ${condition} } }
      { ?element (era:hasPart|era:platformEdge|era:passesThroughTunnel)* ?part . ?part ?property ?value }
      UNION { ?whole era:hasPart ?element } }`;
  return [
    `INSERT { ${outside("?element")} } WHERE {
      { ?period time:hasBeginning/time:inXSDDate ?day FILTER(?day > ${day}) }
      UNION { ?period time:hasEnd/time:inXSDDate ?day FILTER(?day < ${day}) }
      ?element era:validity ?period }`,
    remove(`; a ?class FILTER(?class IN (era:SectionOfLine, era:Siding, era:PlatformEdge))`),
    remove(`; a era:OperationalPoint FILTER NOT EXISTS { ?section era:opStart|era:opEnd ?element }`),
    remove(`; a era:RunningTrack FILTER EXISTS {
      ?parent era:hasPart ?element, ?other . ?other a era:RunningTrack FILTER NOT EXISTS { ${outside("?other")} } }`),
  ];
}

/** `figure` rises by one in each timed round, from `least`. */
export const SEARCHES = [
  {
    name: "tracks by speed",
    least: 131,
    search: (figure) => ({ element: "section-track", where: [{ parameter: "maxSpeed", op: ">=", value: figure }] }),
    sparql: (figure) => `SELECT DISTINCT ?track WHERE {
      ?track era:maximumPermittedSpeed ?speed FILTER(?speed >= ${figure}) }`,
  },
  {
    name: "fast tracks without ETCS",
    least: 131,
    search: (figure) => ({
      element: "section-track",
      where: [
        { parameter: "maxSpeed", op: ">=", value: figure },
        { parameter: "etcsLevel", op: "in", value: ["N"] },
      ],
    }),
    sparql: (figure) => `SELECT DISTINCT ?track WHERE {
      ?track era:maximumPermittedSpeed ?speed FILTER(?speed >= ${figure})
      ?track era:etcs/era:etcsLevelType ${concepts("etcs-levels", 10)} . }`,
  },
  {
    name: "sections for heavy freight",
    least: 81,
    search: (figure) => ({
      element: "section",
      where: [
        {
          parameter: "loadCapability",
          op: "in",
          value: ["D4", "D4xL", "E4", "E5"],
          figure: { op: ">=", value: figure },
        },
      ],
    }),
    sparql: (figure) => `SELECT DISTINCT ?section WHERE {
      ?load era:loadCapabilityLineCategory ?category ; era:loadCapabilitySpeed ?speed
      FILTER(?category IN (${concepts("load-capability-line-categories", 90, 100, 110, 120)}) && ?speed >= ${figure})
      ?track era:trackLoadCapability ?load . ?section era:hasPart ?track }`,
  },
  {
    name: "long sidings",
    least: 711,
    search: (figure) => ({ element: "siding", where: [{ parameter: "sidingLength", op: ">=", value: figure }] }),
    sparql: (figure) => `SELECT ?siding WHERE {
      ?siding era:lengthOfSiding ?length FILTER(?length >= ${figure}) }`,
  },
  {
    name: "points with long standard platforms",
    least: 371,
    search: (figure) => ({
      element: "point",
      where: [
        { parameter: "platformHeight", op: "in", value: ["550", "760"] },
        { parameter: "platformLength", op: ">=", value: figure },
      ],
    }),
    sparql: (figure) => `SELECT DISTINCT ?point WHERE {
      ?platform era:lengthOfPlatform ?length FILTER(?length >= ${figure})
      ?platform era:platformHeight ?height FILTER(?height IN (${concepts("platform-heights/rinf", 30, 40)}))
      ?track era:platformEdge ?platform . ?point era:hasPart ?track }`,
  },
];

const among = (path, list, ...codes) => `${path} ?value FILTER(?value IN (${concepts(list, ...codes)}))`;
const other = (path, list, code) => `${path} ?value FILTER(?value != ${concepts(list, code)})`;
const declared = (property) => `era:${property} ?value FILTER(?value != "NYA")`;

/** What one track of a section must have for the section to count towards an indicator's headline figure. */
const OF_A_TRACK = {
  electrification: other("era:contactLineSystem/era:contactLineSystemType", "contact-line-systems", 40),
  "etcs-level": among("era:etcs/era:etcsLevelType", "etcs-levels", 20, 30, 40),
  "etcs-baseline": among("era:etcs/era:etcsBaseline", "etcs-baselines/rinf", 30, 40, 50, 60),
  "gsm-r": other("era:gsmRVersion", "gsmr-versions/rinf", 10),
  "class-b": other("era:protectionLegacySystem", "train-protection-legacy-systems/rinf", 100),
  "track-gauge": among("era:wheelSetGauge", "nominal-track-gauges/rinf", 30),
  "loading-gauge": among("era:gaugingProfile", "gaugings/rinf", 10, 20, 30, 70, 80),
  "axle-load": among(
    "era:trackLoadCapability/era:loadCapabilityLineCategory",
    "load-capability-line-categories",
    ...[70, 80, 90, 100, 110, 120],
  ),
  speed: "era:maximumPermittedSpeed ?value FILTER(?value >= 160)",
  "tsi-infrastructure": declared("verificationINF"),
  "tsi-energy": declared("verificationENE"),
  "tsi-control-command": declared("verificationCCS"),
};

const OF_A_PLATFORM = {
  "platform-height": among("era:platformHeight", "platform-heights/rinf", 30, 40),
  "boarding-aid": "era:areaBoardingAid ?value FILTER(?value > 0)",
};

/** The headline figure of each indicator that the ontology can express, by the indicator's id. */
export function indicatorQueries(country) {
  const inState = `era:inCountry <${country}>`;
  const tracks = `?section era:solNature ${concepts("sol-natures", 10)} ; ${inState} ;
    era:lengthOfSectionOfLine ?length ; era:hasPart ?track .`;
  const ofSeveralTracks = (metres) => `SELECT (SUM(${metres}) AS ?figure) WHERE {
    SELECT ?length (COUNT(?track) AS ?tracks) WHERE { ${tracks} } GROUP BY ?section ?length HAVING (COUNT(?track) > 1) }`;
  const each = (conditions, query) => Object.entries(conditions).map(([id, condition]) => [id, query(condition)]);
  return [
    ["line-length", ofSeveralTracks("ROUND(?length * 1000)")],
    ["track-length", ofSeveralTracks("ROUND(?length * 1000) * ?tracks")],
    ...each(
      OF_A_TRACK,
      (condition) => `SELECT (SUM(ROUND(?length * 1000)) AS ?figure) WHERE {
        SELECT DISTINCT ?section ?length WHERE { ${tracks} ?track ${condition} } }`,
    ),
    ...each(
      OF_A_PLATFORM,
      (condition) =>
        `SELECT (COUNT(DISTINCT ?platform) AS ?figure) WHERE { ?platform ${condition} ?platform ${inState} }`,
    ),
    [
      "emergency-plan",
      `SELECT (COUNT(DISTINCT ?id) AS ?figure) WHERE {
        ?tunnel era:hasEmergencyPlan true ; ${inState} ; era:tunnelIdentification ?id }`,
    ],
  ];
}
