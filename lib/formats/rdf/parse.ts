import { EventEmitter } from "node:events";
import { Parser, type Quad } from "n3";
import type { Finding } from "../../validation/findings";
import { ReadingStopped } from "../delivery";
import { exceeded, type Limits } from "../limits";
import { headOf, type Source } from "../source";
import { NOT_IN_XML } from "../xml/characters";
import { decoderFor, encodingOf } from "../xml/decoder";
import type { Graph } from "./graph";

const QUOTED_CHARACTERS = 120;

/** The parser's own words say best what it met. Its messages end in the line. */
function syntaxFault({ message }: Error): Finding {
  const [, cause = message, line] = /^(.*) on line (\d+)\.$/s.exec(message) ?? [];
  return { rule: "broken-turtle", value: cause.slice(0, QUOTED_CHARACTERS), line: line ? Number(line) : undefined };
}

const ESCAPED_CONTROL = /\\([bf]|(u|U0000)(00(0[0-8bcef]|1.)|fff[ef]|d[89a-f]))/i;

/** The parser does not say where a triple stood. It ends in the piece of text at hand, which begins in that line. */
function characterFault({ subject, predicate, object }: Quad, piece: string, line: number): Finding | undefined {
  const terms = [subject, predicate, object];
  if (!terms.some(({ value }) => NOT_IN_XML.test(value))) return undefined;
  const quoted = terms.map(({ value }) => JSON.stringify(value.slice(0, QUOTED_CHARACTERS)));
  const further = piece.split("\n").findIndex((text) => NOT_IN_XML.test(text) || ESCAPED_CONTROL.test(text));
  return { rule: "turtle-character", value: quoted.join(" "), line: line + Math.max(further, 0) };
}

/** Adds the triples of a Turtle or N-Triples file to the graph. Nothing that the file names is fetched. */
export async function parseInto(
  graph: Graph,
  source: Source,
  limits: Limits,
  onBytesRead: (bytes: number) => void,
): Promise<void> {
  const encoding = encodingOf(await headOf(source));
  const decoder = decoderFor(encoding);
  if (!decoder) throw new ReadingStopped(source.name, { rule: "unknown-encoding", value: encoding, line: 1 });

  let fault: Finding | undefined;
  let [line, sinceTriple, piece] = [1, 0, ""];
  const input = new EventEmitter();
  new Parser().parse(input, (error: Error | null, quad: Quad | null) => {
    if (error) fault ??= syntaxFault(error);
    else if (quad) {
      fault ??= characterFault(quad, piece, line);
      graph.add(quad.subject, quad.predicate, quad.object);
    }
    sinceTriple = 0;
  });

  function feed(event: "data" | "end", text?: string): void {
    piece = text ?? "";
    try {
      input.emit(event, text);
    } catch (error) {
      // The parser reports a prefix with a faulty IRI, and then stumbles over it.
      if (!fault) throw error;
    }
  }

  for await (const chunk of source.bytes()) {
    const { text, valid } = decoder.write(chunk);
    sinceTriple += text.length;
    feed("data", text);
    line += text.split("\n").length - 1;
    if (!valid) fault ??= { rule: "invalid-turtle-bytes", expected: encoding, line };
    if (sinceTriple > limits.markupCharacters) fault ??= exceeded("markupCharacters", limits, line);
    if (graph.triples > limits.triples) fault ??= exceeded("triples", limits, line);
    if (fault) throw new ReadingStopped(source.name, fault);
    onBytesRead(chunk.length);
  }
  if (decoder.isCutShort()) fault ??= { rule: "invalid-turtle-bytes", expected: encoding, line };
  feed("end");
  if (fault) throw new ReadingStopped(source.name, fault);
}
