import type { MacroElement } from "../../network/elements";
import type { Finding } from "../../validation/findings";
import type { Delivered, Part } from "../delivery";
import type { Content } from "./document";
import { shareOut, type Outlined } from "./share-out";

const outlineOf = (element: MacroElement, candidates: readonly Part[]): Outlined =>
  element.kind === "point"
    ? { kind: "point", id: element.id, candidates }
    : { kind: "section", start: element.start, end: element.end, manager: element.manager, candidates };

/**
 * Sorts a document's contents by member state. An element under a single state's code goes there at
 * once. What else a part is owed shows only at the end, and takes a second reading.
 */
export class Parts {
  private readonly all: Part[] = [];
  private readonly outline: Outlined[] = [];
  private readonly delivered: (Part | undefined)[] = [];
  private readonly waiting: Finding[] = [];
  /** The codes that stand together above the elements being read. */
  private heading: Part[] = [];
  private afterElement = false;
  private opensWithoutState = false;

  constructor(private readonly source: string) {}

  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  sort(contents: readonly Content[]): Delivered[] {
    return contents.flatMap((content) => {
      switch (content.type) {
        case "state":
          return this.openPart(content.state, content.version);
        case "element":
          return this.place(content.element);
        case "finding":
          return this.note(content.finding);
      }
    });
  }

  /** The parts that each element is still owed to, by its place among the document's elements. */
  owed(): Map<number, Part[]> {
    const owed = new Map<number, Part[]>();
    if (this.all.length === 1 && !this.opensWithoutState) return owed;
    const owners = shareOut(this.outline);
    for (const [index, element] of this.outline.entries()) {
      const parts = owners.get(element)?.filter((part) => part !== this.delivered[index]) ?? [];
      if (parts.length > 0) owed.set(index, parts);
    }
    return owed;
  }

  private openPart(state: string, version: string): Delivered[] {
    const known = this.all.find((part) => part.state === state);
    const part = known ?? { source: this.source, state, version };
    if (this.afterElement) this.heading = [];
    this.afterElement = false;
    if (!this.heading.includes(part)) this.heading.push(part);
    if (known) return [];
    this.all.push(part);
    return [{ type: "part", part }, ...this.waiting.splice(0).flatMap((finding) => this.note(finding))];
  }

  private place(element: MacroElement): Delivered[] {
    this.afterElement = true;
    // Where an element comes before any code, the order says nothing, and every state is a candidate.
    this.opensWithoutState ||= this.isEmpty;
    this.outline.push(outlineOf(element, this.opensWithoutState ? this.all : this.heading));
    const part = this.heading.length === 1 && !this.opensWithoutState ? this.heading[0] : undefined;
    this.delivered.push(part);
    return part ? [{ type: "element", part, element }] : [];
  }

  private note(finding: Finding): Delivered[] {
    if (finding.element) this.afterElement = true;
    const names = finding.element?.path.map((name) => name.toUpperCase()) ?? [];
    const part = this.heading.find(({ state }) => names.some((name) => name.startsWith(state))) ?? this.heading[0];
    if (!part) this.waiting.push(finding);
    return part ? [{ type: "finding", part, finding }] : [];
  }
}
