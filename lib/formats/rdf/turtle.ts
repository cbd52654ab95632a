import { createHash } from "node:crypto";
import { groupBy } from "../../network/group-by";
import { BoundedMap } from "../bounded-map";
import { PREFIXES } from "./names";
import type { Pair, Written } from "./terms";

const NAME_CHARACTERS = 20;

/**
 * Gathers Turtle, a resource at a time. Tracks mostly repeat each other, so a node that holds values
 * is named after its content and written once. Were it written twice, the graph would be the same.
 */
export class Turtle {
  private readonly names = new BoundedMap<string>();
  private text = Object.entries(PREFIXES)
    .map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`)
    .join("");

  constructor(private readonly base: string) {}

  describe(iri: string, type: string, pairs: readonly Pair[]): void {
    const body = this.bodyOf(type, pairs);
    this.text += `\n<${iri}> ${body}`;
  }

  /** What has been gathered since the last call. */
  take(): string {
    const { text } = this;
    this.text = "";
    return text;
  }

  private bodyOf(type: string, pairs: readonly Pair[]): string {
    const lines = Array.from(
      groupBy(pairs, ([property]) => property),
      ([property, own]) => ` ;\n  ${property} ${[...new Set(own.map(([, object]) => this.spell(object)))].join(", ")}`,
    );
    return `a ${type}${lines.join("")} .\n`;
  }

  private spell(term: Written): string {
    if ("turtle" in term) return term.turtle;
    const body = this.bodyOf(term.type, term.pairs);
    let name = this.names.get(body);
    if (!name) {
      const hash = createHash("sha256").update(body).digest("hex").slice(0, NAME_CHARACTERS);
      this.names.set(body, (name = `<${this.base}:${term.type.replace(/^\w+:|,.*/g, "")}:${hash}>`));
      this.text += `\n${name} ${body}`;
    }
    return name;
  }
}
