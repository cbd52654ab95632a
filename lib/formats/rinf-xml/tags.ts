import { PARAMETERS } from "../../catalogue/catalogue";
import type { Statement } from "../../network/elements";
import { BoundedMap } from "../bounded-map";
import { localName } from "../xml/text";
import { LAYOUTS, type Layout } from "./vocabulary";

type Attributes = Readonly<Record<string, string>>;

/** A start tag as the schema sees it, without namespace prefixes. */
export interface Tag {
  readonly name: string;
  readonly layout: Layout | undefined;
  readonly attributes: Attributes;
  readonly unknownAttributes: readonly string[];
  /** Present on a parameter that has its id and applicability. */
  readonly statement: Statement | undefined;
}

export interface XmlElement {
  readonly tag: Tag;
  readonly line: number;
  readonly children: readonly XmlElement[];
}

/** These speak of the document, not of the railway. */
const NOT_DATA = /^xmlns($|:)|:(noNamespaceS|s)chemaLocation$/;

/** With the catalogue's own string for an id, each later look-up compares addresses and not letters. */
const IDS = new Map(PARAMETERS.flatMap(({ xml }) => (xml ? [[xml.id, xml.id]] : [])));

const NONE: readonly string[] = [];

/** An attribute may have the prefix of its element. */
function sortAttributes(
  layout: Layout,
  prefix: string,
  written: Attributes,
): Pick<Tag, "attributes" | "unknownAttributes"> {
  if (Object.keys(written).every((key) => layout.attributes.includes(key)))
    return { attributes: written, unknownAttributes: NONE };
  const attributes: Record<string, string> = {};
  const unknownAttributes: string[] = [];
  for (const [key, value] of Object.entries(written)) {
    const bare = key.startsWith(prefix) ? key.slice(prefix.length) : key;
    if (layout.attributes.includes(bare) && (bare === key || !(bare in written))) attributes[bare] = value;
    else if (!NOT_DATA.test(key)) unknownAttributes.push(key);
  }
  return { attributes, unknownAttributes };
}

/** Gives equal statements one object, on which later stages hang what they have worked out. */
export class TagReader {
  private readonly statements = new BoundedMap<Statement>();

  read(writtenName: string, written: Attributes): Tag {
    const name = localName(writtenName);
    const layout = LAYOUTS.get(name);
    if (!layout) return { name, layout, attributes: written, unknownAttributes: NONE, statement: undefined };

    const { attributes, unknownAttributes } = sortAttributes(layout, writtenName.slice(0, -name.length), written);
    const statement = layout.isStatement ? this.statementOf(layout, attributes) : undefined;
    return { name: layout.name, layout, attributes, unknownAttributes, statement };
  }

  private statementOf(layout: Layout, attributes: Attributes): Statement | undefined {
    const { IsApplicable: applicable, Value: value, OptionalValue: label, Set: set } = attributes;
    const id = layout.attributes.includes("ID") ? attributes.ID : layout.name;
    if (id === undefined || applicable === undefined) return undefined;
    const key = JSON.stringify([id, applicable, value, label, set]);
    let statement = this.statements.get(key);
    if (!statement) this.statements.set(key, (statement = { id: IDS.get(id) ?? id, applicable, value, label, set }));
    return statement;
  }
}
