import { ReadingStopped, type Delivered } from "../delivery";
import type { Limits } from "../limits";
import { binaryFormatOf, headOf, type Source } from "../source";
import { decoderFor, encodingOf, type Decoder } from "../xml/decoder";
import { RinfDocument, type Content } from "./document";
import { Parts } from "./parts";

/** Reads one RINF document, in the form of 2014 or of 2019. No batch is empty. */
export async function* readRinfXml(
  source: Source,
  limits: Limits,
  onBytesRead: (bytes: number) => void,
): AsyncIterable<readonly Delivered[]> {
  const parts = new Parts(source.name);
  for await (const contents of contentsOf(source, limits, onBytesRead)) {
    const batch = parts.sort(contents);
    if (batch.length > 0) yield batch;
  }
  if (parts.isEmpty) throw new ReadingStopped(source.name, { rule: "missing-state", line: 1 });

  const owed = parts.owed();
  if (owed.size === 0) return;
  let index = 0;
  for await (const contents of contentsOf(source, limits)) {
    const batch = contents
      .filter((content) => content.type === "element")
      .flatMap(({ element }) =>
        (owed.get(index++) ?? []).map((part): Delivered => ({ type: "element", part, element })),
      );
    if (batch.length > 0) yield batch;
  }
}

async function* contentsOf(
  source: Source,
  limits: Limits,
  onBytesRead?: (bytes: number) => void,
): AsyncIterable<Content[]> {
  const decoder = await decoderOf(source);
  const { encoding } = decoder;
  const document = new RinfDocument(source.name, limits);
  const { scanner } = document;
  let bytesRead = 0;
  try {
    for await (const chunk of source.bytes()) {
      const { utf8, valid } = decoder.write(chunk);
      scanner.write(utf8);
      if (!valid && !scanner.hasBegun) document.stop({ rule: "foreign-file", value: "other", line: scanner.line });
      if (!valid) document.stop({ rule: "invalid-bytes", expected: encoding, line: scanner.line });
      yield document.take();
      onBytesRead?.((bytesRead += chunk.length));
    }
    scanner.end();
    if (decoder.isCutShort()) document.stop({ rule: "invalid-bytes", expected: encoding, line: scanner.line });
    if (decoder.isDoubtful()) document.warn({ rule: "doubtful-encoding", value: encoding, line: 1 });
  } catch (error) {
    // The faults found before the one that stops the reading are worth seeing too.
    yield document.take();
    throw error;
  }
  yield document.take();
}

async function decoderOf(source: Source): Promise<Decoder> {
  const head = await headOf(source);
  const format = binaryFormatOf(head);
  if (format) throw new ReadingStopped(source.name, { rule: "foreign-file", value: format, line: 1 });
  const encoding = encodingOf(head);
  const decoder = decoderFor(encoding);
  if (!decoder) throw new ReadingStopped(source.name, { rule: "unknown-encoding", value: encoding, line: 1 });
  return decoder;
}
