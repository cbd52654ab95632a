import { childrenOf, type AnyElement } from "../network/elements";
import { entryOf, type Entry } from "../network/entries";
import { Values } from "../network/values";
import { fieldEntries } from "./fields";

/** An element with all that it states, read through the catalogue, and its place in the tree. */
export class StatedElement {
  /** One for each statement, in their order, and then those of the element's fields. */
  readonly entries: readonly Entry[];
  readonly values: Values;
  readonly children: readonly StatedElement[];

  constructor(
    readonly element: AnyElement,
    readonly parent: StatedElement | null = null,
  ) {
    this.entries = element.statements
      .map((statement) => entryOf(element.kind, statement))
      .concat(fieldEntries(element));
    this.values = Values.ofEntries(this.entries);
    this.children = childrenOf(element).map((child) => new StatedElement(child, this));
  }

  /** The section or the point at the top. */
  get root(): AnyElement {
    return this.parent?.root ?? this.element;
  }
}
