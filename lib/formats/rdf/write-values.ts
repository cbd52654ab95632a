/** The properties of one element, and the nodes of a track's contact line, ETCS and detection systems. */
import type { SetGroup } from "../../catalogue/declaration";
import { groupBy } from "../../network/group-by";
import type { Expressed } from "./expressed";
import { era, SET_GROUPS, SYSTEMS } from "./names";
import { writeNumber } from "./simple-values";
import { literal, named, node, type Pair } from "./terms";
import { groupOf } from "./values";

type Given = Extract<Expressed, { object: unknown }>;

const isGiven = (one: Expressed): one is Given => "object" in one;

/** Only the former property takes the codes that some editions of the XML give in place of a yes or no. */
function propertyOf({ parameter: { rdf }, object }: Given): string {
  return era(rdf.range === "boolean" && !object.isLiteral ? (rdf.formerly ?? rdf.property) : rdf.property);
}

function noteOn({ parameter, entry: { statement } }: Given): Pair {
  const label: Pair[] = statement.label?.trim() ? [["rdfs:label", literal(statement.label.trim())]] : [];
  const value = literal(statement.value?.trim() ?? "");
  const about = named(era(parameter.rdf.property));
  return ["skos:note", node("rdf:Statement", [["rdf:predicate", about], ["rdf:value", value], ...label])];
}

function metalContentOf({ parameter, entry: { datum } }: Given): Pair[] {
  const percent = parameter.key === "stripMaterial" && datum?.kind === "choice" ? datum.figure : undefined;
  if (percent === undefined) return [];
  return [["era:contactStripMaterialMetallicContent", writeNumber(String(percent), "integer")]];
}

function pairsOf(statements: readonly Expressed[]): Pair[] {
  const given = statements.filter(isGiven);
  const steps = given.filter(({ entry }) => entry.datum?.kind === "gradients");
  const noted = given.filter(({ needsNote }) => needsNote);
  // A note replaces the value that it is about, so each statement with that value needs one.
  const sharesNote = (one: Given): boolean =>
    noted.some(({ parameter, readBack }) => parameter === one.parameter && readBack === one.readBack);

  const pairs = statements.flatMap((one): Pair[] => {
    if (!isGiven(one)) return [[one.mark, named(era(one.parameter.rdf.property))]];
    if (one.entry.datum?.kind === "gradients") return [];
    const beside = [...metalContentOf(one), ...(one.link ?? []), ...(sharesNote(one) ? [noteOn(one)] : [])];
    return [[propertyOf(one), one.object], ...beside];
  });
  const profile = [...new Set(steps.map(({ object }) => object.text))].join(",");
  return profile ? [...pairs, ["era:gradientProfile", literal(profile)]] : pairs;
}

const saysNone = (one: Expressed): boolean =>
  isGiven(one) &&
  one.entry.datum?.kind === "choice" &&
  ["Not electrified", "N"].includes(one.entry.datum.label) &&
  ["contactLineSystem", "etcsLevel"].includes(one.parameter.key);

/** What a system says of the parameters that the ontology has on the track, such as regenerative braking. */
const gistOnTrack = (system: readonly Expressed[]): string =>
  JSON.stringify([
    ...new Set(
      system
        .filter(({ parameter }) => !parameter.rdf.on)
        .map((one) => `${one.parameter.key} ${isGiven(one) ? one.entry.statement.value : one.mark}`)
        .sort(),
    ),
  ]);

/** Gives the links to the systems, and what is left for the track to say. */
function systemsOf(group: SetGroup, statements: readonly Expressed[]): { links: Pair[]; onTrack: Expressed[] } {
  const inSets = statements.filter(({ parameter }) => parameter.xml.set);
  const untied = statements.filter(({ parameter }) => !parameter.xml.set);
  const isOfSystem = ({ parameter }: Expressed): boolean => parameter.rdf.on !== undefined;
  const describesOne = (set: readonly Expressed[]): boolean => set.some((one) => isOfSystem(one) && isGiven(one));

  const sets = [...groupBy(inSets, ({ set }) => set).values()];
  const described: Expressed[][] = sets.filter(describesOne);
  const systems = described.length === 0 && describesOne(untied) ? [[]] : described;
  const installed = systems.filter((system) => !system.some(saysNone));
  const hosts = installed.length > 0 ? installed : systems;
  const differ = new Set(systems.map(gistOnTrack)).size > 1;

  const { link, type } = SYSTEMS[group];
  return {
    links: systems.map((system) => {
      const own = [...(differ ? system : system.filter(isOfSystem)), ...(hosts.includes(system) ? untied : [])];
      return [link, node(type, pairsOf(own))];
    }),
    onTrack: [
      ...sets.flatMap((set) => (describesOne(set) ? set.filter((one) => !isOfSystem(one)) : set)),
      ...(systems.length === 0 ? untied : []),
    ],
  };
}

export function valuePairs(statements: readonly Expressed[], isTrack: boolean): Pair[] {
  if (!isTrack) return pairsOf(statements);
  const byGroup = groupBy(statements, ({ parameter }) => groupOf(parameter));
  const groups = SET_GROUPS.map((group) => systemsOf(group, byGroup.get(group) ?? []));
  return [
    ...pairsOf([...(byGroup.get(undefined) ?? []), ...groups.flatMap(({ onTrack }) => onTrack)]),
    ...groups.flatMap(({ links }) => links),
  ];
}
