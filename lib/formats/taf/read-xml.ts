import { MESSAGE_KINDS, MESSAGE_TYPES, type MessageKind } from "../../composition/codes";
import { LAYOUTS } from "../../composition/elements";
import { joined } from "../../composition/fields";
import { isGroup, type Leaf, type Part } from "../../composition/layout";
import { excerpt } from "../xml/text";
import { Collector } from "./collector";
import { bringUpToDate, FIRST_FREIGHT_TYPE, hasFirstLayout, tonnesOfKilograms, type Renamed } from "./first-layout";
import { Unreadable, type MessageReading, type Place } from "./reading";
import { isIdleRestriction } from "./restrictions";
import { childrenNamed, isBlank, openPath, treeOf, type XmlElement } from "./tree";
import { lacksOffset, xmlValue } from "./xml-values";

/** More than any list may have, so that the schema still finds it too long. */
const MOST_REPEATS = 1000;
/** Of all lists together: vehicles, above all. */
const MOST_LIST_ITEMS = 10_000;

const namesOf = ({ name, aliases = [] }: Part): string[] => [name, ...aliases];
const isWrapper = (part: Part): boolean => part.field === undefined;
const unwrapped = (parts: readonly Part[]): Part[] =>
  parts.flatMap((part) => (isGroup(part) && isWrapper(part) ? [part, ...unwrapped(part.parts)] : [part]));

class XmlReader {
  private readonly collector: Collector;
  private readonly isFirstLayout: boolean;
  /** The place of each element of a list among its like. */
  private readonly ordinals = new Map<XmlElement, number>();

  constructor(
    private readonly root: XmlElement,
    kind: MessageKind,
  ) {
    this.collector = new Collector(kind);
    this.isFirstLayout = hasFirstLayout(root);
  }

  read(): MessageReading {
    const { collector, root } = this;
    if (this.isFirstLayout) bringUpToDate(root);
    collector.place("", this.placeOf(root));
    this.readParts(root, LAYOUTS[collector.kind].parts, "");
    return collector.finish();
  }

  private pathOf(found: Renamed): string {
    const element = found.original ?? found;
    if (element === this.root || !element.parent) return `/${element.name}`;
    const ordinal = this.ordinals.get(element);
    return `${this.pathOf(element.parent)}/${element.name}${ordinal ? `[${ordinal}]` : ""}`;
  }

  private placeOf(element: XmlElement): Place {
    return { path: this.pathOf(element), line: element.line };
  }

  /** Versions nest the same elements differently, so wrappers are looked through. Unknown elements never are. */
  private readParts(element: XmlElement, layout: readonly Part[], scope: string): void {
    const parts = unwrapped(layout);
    // DB InfraGO's tables show MessageStatus within an element of the same name.
    const wrappers = new Set([...parts.filter(isWrapper).flatMap(namesOf), "MessageStatus"]);
    const within = ({ children }: XmlElement): XmlElement[] =>
      children.flatMap((child) => (wrappers.has(child.name) && child.children.length > 0 ? within(child) : [child]));
    const candidates = { ...element, children: within(element).filter((child) => !isIdleRestriction(child)) };

    for (const part of parts.filter((part) => !isWrapper(part))) {
      const field = joined(scope, part.field);
      const named = namesOf(part).map((name) => childrenNamed(candidates, name).slice(0, MOST_REPEATS));
      if (part.repeats) for (const like of named) like.forEach((one, index) => this.ordinals.set(one, index + 1));
      const stated = named.map((like) => like.filter((one) => part.field === "sections" || !isBlank(one)));
      const found = stated.find((like) => like.length > 0) ?? [];
      for (const [index, one] of found.entries()) this.readPart(one, part, part.repeats ? `${field}.${index}` : field);
      const [blank] = named.flat();
      if (found.length === 0) this.noteAbsence(part, field, blank);
    }
  }

  private noteAbsence(part: Part, field: string, blank: XmlElement | undefined): void {
    if (blank && !part.repeats) this.collector.place(field, this.placeOf(blank));
    // An empty end still tells where its missing values belong.
    if (blank && isGroup(part) && !part.repeats) this.readParts(blank, part.parts, field);
    const isDemanded =
      field === "kind" || (field === "version" && !blank) || (field === "status" && !this.isFirstLayout);
    if (isDemanded) this.collector.fault({ cause: "missing", field });
  }

  private readPart(element: XmlElement, part: Part, field: string): void {
    if (this.ordinals.size > MOST_LIST_ITEMS)
      throw new Unreadable({ cause: "tooMany", expected: String(MOST_LIST_ITEMS), ...this.placeOf(element) });
    if (!isGroup(part)) {
      this.readLeaf(element, part, field);
      return;
    }
    this.collector.open(field, this.placeOf(element));
    this.readParts(element, part.parts, field);
  }

  private readLeaf(element: XmlElement, leaf: Leaf, field: string): void {
    const { collector } = this;
    const place = this.placeOf(element);
    const text = element.text.replace(/[\t\n\r]+/g, " ").trim();
    if (field === "kind") {
      this.checkType(text, place);
      return;
    }
    const value = xmlValue(leaf, text);
    if (leaf.type === "time" && lacksOffset(String(value))) {
      collector.stateClockTime(field, String(value), place);
      return;
    }
    const tonnes = this.isFirstLayout && leaf.name === "TrainWeight" ? tonnesOfKilograms(value) : undefined;
    if (tonnes) collector.notice({ cause: "weightInKilograms", field, value: text, expected: String(tonnes) }, place);
    collector.state(field, tonnes ?? value, place);
  }

  private checkType(value: string, place: Place): void {
    const { kind } = this.collector;
    if (value === MESSAGE_TYPES[kind] || (kind === "freight" && value === FIRST_FREIGHT_TYPE)) return;
    this.collector.fault({ cause: "wrongMessageType", field: "kind", value, expected: MESSAGE_TYPES[kind] }, place);
  }
}

function messagesIn(element: XmlElement): { root: XmlElement; kind: MessageKind }[] {
  const kind = MESSAGE_KINDS.find((one) => LAYOUTS[one].name === element.name);
  return kind ? [{ root: element, kind }] : element.children.flatMap(messagesIn);
}

/** Of XML Signature and XML Encryption. To pass them by as unknown would pretend that they had been checked. */
const SEALS = ["SignatureValue", "EncryptedData"];

const sealsIn = (element: XmlElement): XmlElement[] =>
  SEALS.includes(element.name) ? [element] : element.children.flatMap(sealsIn);

/** The message may lie in an envelope. */
export function readXml(text: string): MessageReading {
  const document = treeOf(text);
  const [seal] = sealsIn(document);
  if (seal) throw new Unreadable({ cause: "sealed", path: openPath(seal), line: seal.line });
  const [message, second] = messagesIn(document);
  const { name, line } = document.children[0] ?? document;
  if (!message) throw new Unreadable({ cause: "otherMessage", path: `/${excerpt(name)}`, value: excerpt(name), line });
  if (second)
    throw new Unreadable({ cause: "severalMessages", path: `/${second.root.name}[2]`, line: second.root.line });
  return new XmlReader(message.root, message.kind).read();
}
