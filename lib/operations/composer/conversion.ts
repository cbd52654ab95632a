import { z } from "zod";
import { MESSAGE_VERSIONS } from "../../composition/codes";
import { DEFAULT_PROFILE } from "../../composition/profiles";
import { readMessage } from "../../formats/taf/read";
import { checkReading } from "../../formats/taf/reading";
import { writeMessageCsv } from "../../formats/taf/write-csv";
import { writeMessageXml } from "../../formats/taf/write-xml";
import { refusalFor } from "../messages/refusal";

/** The query of `POST /messages/conversion`. */
export const conversionQuerySchema = z.object({
  format: z.enum(["xml", "csv"]).default("xml"),
  version: z.enum(MESSAGE_VERSIONS).default("3.4.1.0").describe("Of the XML."),
  reusable: z.stringbool().default(false).describe("Leaves the identifier out of a CSV, so that each upload is new."),
});

export type Conversion = z.output<typeof conversionQuerySchema>;

/** The file may be for any receiver, so only the European rules apply. Throws a ReceivingRefusal. */
export function convertMessage(
  bytes: Uint8Array,
  { format, version, reusable }: Conversion,
  now = new Date(),
): { readonly trainNumber: string; readonly text: string } {
  const reading = readMessage(bytes, { now });
  const { faults } = checkReading(reading, DEFAULT_PROFILE, { now });
  if (!reading.ok || faults.length > 0) throw refusalFor(faults);
  const { message } = reading;
  const { trainNumber } = message;
  if (format === "csv") return { trainNumber, text: writeMessageCsv(message, { asTemplate: reusable }) };
  const written = writeMessageXml(message, version);
  if (!written.ok) throw refusalFor(written.faults);
  return { trainNumber, text: written.xml };
}
