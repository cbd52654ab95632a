/** An element's statements, from its own properties, those of its systems, and those of the subsets that it belongs to. */
import { parametersOf } from "../../catalogue/catalogue";
import type { SetGroup } from "../../catalogue/declaration";
import { ELEMENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";
import type { Statement } from "../../network/elements";
import type { Node } from "./graph";
import { withLink } from "./links";
import { era, MARKS, prefixed, SET_GROUPS, SYSTEMS } from "./names";
import { numberIn } from "./terms";
import { asReadBack, groupOf, isMapped, readValue, type Mapped } from "./values";

const MAPPED = new Map(ELEMENT_KINDS.map((kind) => [kind, parametersOf(kind).filter(isMapped)]));

/** The carbon strips that have a metal content. */
const METAL_BEARING = ["50", "60", "70"];

/** Those that an element belongs to, and those that they are subsets of. */
export function subsetsOf(element: Node): Node[] {
  const subsets = new Set(element.related("era:belongsTo"));
  for (const subset of subsets) for (const wider of subset.get("era:subsetOf")) subsets.add(wider);
  return [...subsets];
}

/** The names under which a parameter may be stated or marked. A track's link to its systems stands for their type. */
function namesOf({ rdf, key }: Mapped): { values: string[]; marks: string[] } {
  const values = [rdf.property, rdf.formerly ?? []].flat().map(era);
  const link = rdf.on && SYSTEMS[rdf.on].leader === key ? [SYSTEMS[rdf.on].link] : [];
  return { values, marks: [...values, ...link, ...(key === "tafCode" ? ["era:primaryLocationCode"] : [])] };
}

const NAMES = new Map([...MAPPED.values()].flat().map((parameter) => [parameter, namesOf(parameter)]));

export const MARKABLE: ReadonlySet<string> = new Set([...NAMES.values()].flatMap(({ marks }) => marks));

/** What our own export notes beside a value that says more than its property can. One that no longer fits is ignored. */
function notedAs(subject: Node, parameter: Mapped, value: string): Statement[] {
  return subject.peek("skos:note").flatMap((note): Statement[] => {
    if (!note.peek("rdf:predicate").some(({ text }) => prefixed(text) === era(parameter.rdf.property))) return [];
    const stated = note.peek("rdf:value")[0]?.text;
    if (stated === undefined || asReadBack(parameter, stated) !== value) return [];
    for (const property of ["rdf:predicate", "rdf:value"]) note.get(property);
    subject.get("skos:note");
    const label = note.get("rdfs:label")[0]?.text;
    return [{ id: parameter.xml.id, applicable: "Y", value: stated, ...(label && { label }) }];
  });
}

/** The ontology has one metal content for the track. Of several, the lowest is safe for every strip. */
function withMetalContent(subject: Node, code: string): string {
  const isNoted = subject
    .peek("skos:note")
    .some((note) => note.peek("rdf:predicate")[0]?.text.endsWith("StripMaterial"));
  if (!isNoted && !METAL_BEARING.includes(code)) return code;
  const contents = subject.get("era:contactStripMaterialMetallicContent").flatMap((term) => numberIn(term) ?? []);
  return contents.length > 0 && !isNoted ? `${code} ${Math.min(...contents)}` : code;
}

function valuesOn(subject: Node, parameter: Mapped, object: Node): Statement[] {
  const { id, format } = parameter.xml;
  const value = readValue(parameter, object);
  if (value === null) return [{ id, applicable: "N" }];
  // A comma between steps follows a place or decimals, and a decimal comma does not.
  if (format.kind === "gradient-step")
    return value.split(/(?<=\)|\.\d{1,9})\s*,\s*/).map((step) => ({ id, applicable: "Y", value: step }));
  const plain = parameter.key === "stripMaterial" ? withMetalContent(subject, value) : value;
  const noted = notedAs(subject, parameter, value);
  return noted.length > 0 ? noted : [{ id, applicable: "Y", value: plain }];
}

const namesIn = (terms: readonly Node[]): Set<string> => new Set(terms.map(({ text }) => prefixed(text)));

type Stated = ReadonlyMap<Mapped, readonly Statement[]>;

function statedOn(subject: Node, parameters: readonly Mapped[]): Stated {
  // A value for a period of its own is not read, so the value beside it cannot count as the whole answer.
  const dated = subject.peek("era:parameterApplicability").flatMap((period) => period.peek("era:ofParameter"));
  const marked = { N: namesIn(subject.get(MARKS.N)), NYA: namesIn([...subject.get(MARKS.NYA), ...dated]) };
  const stated = new Map<Mapped, Statement[]>();
  for (const parameter of parameters) {
    const { values = [], marks = [] } = NAMES.get(parameter) ?? {};
    const statements: Statement[] = [];
    for (const name of values)
      for (const object of subject.get(name)) statements.push(...valuesOn(subject, parameter, object));
    for (const applicable of ["N", "NYA"] as const)
      if (marks.some((name) => marked[applicable].has(name))) statements.push({ id: parameter.xml.id, applicable });
    if (statements.length > 0) stated.set(parameter, statements);
  }
  return stated;
}

const identityOf = ({ id, applicable, value, label, set }: Statement): string =>
  JSON.stringify([id, applicable, value, label, set]);

/** Reads each shared node once, and gives equal statements one object. */
export class ValueReader {
  private readonly shared = new Map<string, Map<Node, Stated>>();
  private readonly statements = new Map<string, Statement>();

  statementsOf(element: Node, kind: ElementKind): Statement[] {
    const subsets = subsetsOf(element);
    const own = statedOn(element, MAPPED.get(kind) ?? []);
    const inherited = subsets.map((subset) => this.sharedOn(subset, kind));
    const isTrack = kind === "section-track" || kind === "point-track";
    const systems = new Map(
      (isTrack ? SET_GROUPS : []).map((group) => [group, this.systemsOf(group, element, subsets, own, kind)]),
    );
    const all = (MAPPED.get(kind) ?? []).flatMap((parameter) => {
      // What an element says itself overrides its subsets.
      const onElement = own.get(parameter) ?? inherited.flatMap((stated) => stated.get(parameter) ?? []);
      const group = groupOf(parameter);
      return inSystems(parameter, onElement, (group && systems.get(group)) ?? []);
    });
    return [...new Set(all.map((statement) => this.interned(withLink(statement, kind, [element, ...subsets]))))];
  }

  private systemsOf(group: SetGroup, track: Node, subsets: readonly Node[], own: Stated, kind: ElementKind): Stated[] {
    const { link, leader } = SYSTEMS[group];
    const answersItself = track.get(link).length > 0 || [...own.keys()].some(({ key }) => key === leader);
    const nodes = answersItself ? track.get(link) : subsets.flatMap((subset) => subset.get(link));
    return nodes.map((system) => this.sharedOn(system, kind, group));
  }

  /** Of a system, only the parameters of its group are read. */
  private sharedOn(subject: Node, kind: ElementKind, group?: SetGroup): Stated {
    const known = this.shared.get(`${kind} ${group}`) ?? new Map<Node, Stated>();
    const isWanted = (parameter: Mapped): boolean => !group || groupOf(parameter) === group;
    const stated = known.get(subject) ?? statedOn(subject, MAPPED.get(kind)?.filter(isWanted) ?? []);
    this.shared.set(`${kind} ${group}`, known.set(subject, stated));
    return stated;
  }

  private interned(statement: Statement): Statement {
    const identity = identityOf(statement);
    const known = this.statements.get(identity);
    if (!known) this.statements.set(identity, statement);
    return known ?? statement;
  }
}

/** Each system becomes a `Set`. What the track says of a parameter that belongs in one holds for them all. */
function inSystems(parameter: Mapped, onTrack: readonly Statement[], systems: readonly Stated[]): readonly Statement[] {
  if (systems.length === 0) return onTrack;
  const ofSystems = systems.map((system) => system.get(parameter) ?? []);
  if (!parameter.xml.set) return [...onTrack, ...ofSystems.flat()];
  const inSet = (statements: readonly Statement[], index: number): Statement[] =>
    statements.map((statement) => ({ ...statement, set: `${parameter.xml.set}-${index + 1}` }));
  // A mark for a system's own property, on the track, is about a further system of which nothing is known.
  if (parameter.rdf.on) return [...ofSystems.flatMap(inSet), ...onTrack];
  const placed = new Set(ofSystems.flat().map(identityOf));
  const general = onTrack.filter((statement) => !placed.has(identityOf(statement)));
  return ofSystems.flatMap((statements, index) => inSet([...statements, ...general], index));
}
