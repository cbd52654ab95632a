import { isUtf8 } from "node:buffer";
import { binaryFormatOf } from "../source";
import { decoderFor, encodingOf } from "../xml/decoder";
import { countLines, excerpt } from "../xml/text";
import { MOST_MESSAGE_BYTES, Unreadable } from "./reading";

/** A spreadsheet saves CSV in the code page of Windows, and does not say so. XML must declare it. */
function encodingFor(bytes: Buffer): string {
  const encoding = encodingOf(bytes.subarray(0, 4096));
  const isMarkedOrMarkup = /^(\xef\xbb\xbf|\s*[<{])/.test(bytes.toString("latin1", 0, 4096));
  return encoding === "UTF-8" && !isMarkedOrMarkup && !isUtf8(bytes) ? "windows-1252" : encoding;
}

export function textOf(bytes: Buffer): string {
  if (bytes.length > MOST_MESSAGE_BYTES)
    throw new Unreadable({ cause: "tooLarge", expected: String(MOST_MESSAGE_BYTES / 1024 ** 2) });
  if (binaryFormatOf(bytes)) throw new Unreadable({ cause: "foreignFile" });
  const encoding = encodingFor(bytes);
  const decoder = decoderFor(encoding);
  if (!decoder) throw new Unreadable({ cause: "unknownEncoding", value: excerpt(encoding), line: 1 });
  const { text, valid } = decoder.write(bytes);
  if (!valid || decoder.isCutShort())
    throw new Unreadable({ cause: "invalidBytes", expected: encoding, line: countLines(text) + 1 });
  if (text.trim() === "") throw new Unreadable({ cause: "empty" });
  // If it is doubtful, it declares a code page and is UTF-8 all the same.
  return (decoder.isDoubtful() ? bytes.toString() : text).replace(/^\ufeff+/, "");
}
