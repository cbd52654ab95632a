import { prefixed } from "./names";
import type { Term } from "./terms";

const NONE: readonly never[] = [];

/** A literal or a resource of a file. It remembers what has been asked of it, so that the rest can be reported. */
export class Node implements Term {
  private properties?: Map<string, { readonly objects: Node[]; isRead: boolean }>;
  /** Those that name it by one of the `INVERSES`. */
  private owners?: Map<string, Node[]>;

  constructor(
    readonly text: string,
    readonly isLiteral: boolean,
    readonly language = "",
  ) {}

  get(property: string): readonly Node[] {
    const found = this.properties?.get(property);
    if (!found) return NONE;
    found.isRead = true;
    // A graph is a set: a triple that is written twice counts once.
    return found.objects.length > 1 ? [...new Set(found.objects)] : found.objects;
  }

  /** Looks without counting the property as read. */
  peek(property: string): readonly Node[] {
    return this.properties?.get(property)?.objects ?? NONE;
  }

  /** The objects of a property, and the subjects of its inverse. */
  related(property: keyof typeof INVERSES): Node[] {
    const inverse = INVERSES[property];
    const subjects = this.owners?.get(inverse) ?? NONE;
    for (const subject of subjects) subject.get(inverse);
    return [...new Set([...this.get(property), ...subjects])];
  }

  get types(): string[] {
    return [...new Set(this.peek("rdf:type").map(({ text }) => prefixed(text)))];
  }

  get isDescribed(): boolean {
    return this.properties !== undefined;
  }

  /** Its properties, each with its number of triples and whether it has been read. */
  uses(): { property: string; triples: number; isRead: boolean }[] {
    return Array.from(this.properties ?? [], ([property, { objects, isRead }]) => ({
      property,
      triples: objects.length,
      isRead,
    }));
  }

  add(property: string, object: Node): void {
    this.properties ??= new Map();
    const known = this.properties.get(property);
    if (known) known.objects.push(object);
    else this.properties.set(property, { objects: [object], isRead: false });
    if (!INVERTED.has(property)) return;
    object.owners ??= new Map();
    const owners = object.owners.get(property);
    if (owners) owners.push(this);
    else object.owners.set(property, [this]);
  }
}

const INVERSES = { "era:hasPart": "era:isPartOf", "era:belongsTo": "era:contains" } as const;
const INVERTED = new Set<string>(Object.values(INVERSES));

interface ParsedTerm {
  readonly termType: string;
  readonly value: string;
  readonly language?: string;
}

/** Triples come in any order, so a whole delivery is held before any element is read. */
export class Graph {
  triples = 0;
  private readonly resources = new Map<string, Node>();
  private readonly literals = new Map<string, Node>();
  private readonly names = new Map<string, string>();

  add(subject: ParsedTerm, predicate: ParsedTerm, object: ParsedTerm): void {
    let name = this.names.get(predicate.value);
    if (!name) this.names.set(predicate.value, (name = prefixed(predicate.value)));
    this.nodeOf(subject).add(name, this.nodeOf(object));
    this.triples++;
  }

  subjects(): Node[] {
    return [...this.resources.values()].filter(({ isDescribed }) => isDescribed);
  }

  private nodeOf({ termType, value, language = "" }: ParsedTerm): Node {
    const isLiteral = termType === "Literal";
    const text = termType === "BlankNode" ? `_:${value}` : value;
    const [known, key] = isLiteral ? [this.literals, `${language}@${text}`] : [this.resources, text];
    let node = known.get(key);
    if (!node) known.set(key, (node = new Node(text, isLiteral, language)));
    return node;
  }
}
