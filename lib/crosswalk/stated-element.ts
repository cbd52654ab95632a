import { childrenOf, type AnyElement } from "../network/elements";
import { entryOf, type Entry } from "../network/entries";
import { Values } from "../network/values";
import { fieldEntries } from "./fields";

/** An element with all that it states, read through the catalogue, and its place in the tree. */
export class StatedElement {
  readonly children: readonly StatedElement[];
  private readEntries?: readonly Entry[];
  private readValues?: Values;

  constructor(
    readonly element: AnyElement,
    readonly parent: StatedElement | null = null,
    /** For a caller that has a cheaper way to the same values. */
    private readonly valuesOf?: (element: AnyElement) => Values,
  ) {
    this.children = childrenOf(element).map((child) => new StatedElement(child, this, valuesOf));
  }

  /** One for each statement, in their order, and then those of the element's fields. */
  get entries(): readonly Entry[] {
    const { element } = this;
    return (this.readEntries ??= element.statements
      .map((statement) => entryOf(element.kind, statement))
      .concat(fieldEntries(element)));
  }

  get values(): Values {
    return (this.readValues ??= this.valuesOf?.(this.element) ?? Values.ofEntries(this.entries));
  }

  /** The section or the point at the top. */
  get root(): AnyElement {
    return this.parent?.root ?? this.element;
  }
}
