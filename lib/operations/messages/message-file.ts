import type { z } from "zod";
import type { MessageNotice } from "../../composition/fault";
import { writeMessageCsv } from "../../formats/taf/write-csv";
import { writeMessageXml } from "../../formats/taf/write-xml";
import { placedNoticeWords } from "../../language/composition-words";
import { readOriginal } from "../../store/reported-trains";
import type { Store } from "../../store/store";
import { refusalFor } from "./refusal";
import type { ReceivedMessage } from "./reported-train";
import type { messageQuerySchema } from "./requests";

export interface MessageFile {
  readonly name: string;
  readonly mediaType: string;
  readonly content: string | Buffer<ArrayBuffer>;
}

function endingOf(bytes: Buffer): string {
  const first = /[^\s\0\xef\xbb\xbf\xfe\xff]/.exec(bytes.toString("latin1", 0, 4096))?.[0];
  return first === "<" ? "xml" : first === "{" ? "json" : "csv";
}

/** What the version cannot carry is said at the head of the file, so that it reaches whoever gets the file. */
function withComments(xml: string, notices: readonly MessageNotice[]): string {
  const comments = notices.map((notice) => `<!-- ${placedNoticeWords(notice).replace(/-(?=-)/g, "- ")} -->\n`);
  return xml.replace("\n", () => `\n${comments.join("")}`);
}

/** Throws a ReceivingRefusal where the version demands what the message does not say. */
export async function messageFile(
  store: Store,
  { id, message }: ReceivedMessage,
  { format, version }: z.output<typeof messageQuerySchema>,
): Promise<MessageFile> {
  const name = `train-${message.trainNumber.replace(/\W+/g, "_")}`;
  if (format === "csv") {
    // A table is taken to be edited, and the changed message needs an identifier of its own.
    const content = writeMessageCsv(message, { asTemplate: true });
    return { name: `${name}.csv`, mediaType: "text/csv; charset=utf-8", content };
  }
  if (format === "original") {
    // A sender's XML can hold scripts, so no browser may take it for a page.
    const content = await readOriginal(store, id);
    return { name: `${name}-original.${endingOf(content)}`, mediaType: "application/octet-stream", content };
  }
  const written = writeMessageXml(message, version);
  if (!written.ok) throw refusalFor(written.faults);
  return { name: `${name}.xml`, mediaType: "application/xml", content: withComments(written.xml, written.notices) };
}
