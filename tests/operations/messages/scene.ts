/** A ── B ── C, with the location codes NL00001 to NL00003, and messages about trains on it. */
import { randomUUID } from "node:crypto";
import { addAccount } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { writeMessageXml } from "@/lib/formats/taf/write-xml";
import { freightMessage, journeySection } from "../../support/composition";
import { point } from "../../support/elements";
import { publish } from "../../support/register";
import { goodSection } from "../../support/small-network";

const coded = (id, index) => ({
  ...point(id),
  statements: [{ ...point(id).statements[0], applicable: "Y", value: `NL0000${index + 1}` }],
});

/** The second section belongs to a small manager, 7001, who has no dataset. */
export const publishLine = (register) =>
  publish(
    register,
    [goodSection("A", "B"), goodSection("B", "C", { manager: "7001" }), ...["A", "B", "C"].map(coded)],
    {
      dataset: "NL-0084",
    },
  );

export const accountIn = async (store, grant) =>
  (await addAccount(store, "test", `${randomUUID()}@example.org`, grantSchema.parse(grant)))[0];

const end = (code) => ({ country: "NL", primaryCode: `0000${code}`, time: `2024-01-25T1${code}:00:00+01:00` });

export const leg = (from, to, overrides = {}) =>
  journeySection({ origin: end(from), destination: end(to), responsibleIm: "0084", ...overrides });

let trainNumber = 40_000;

/** Each is of a new train, unless it names one. */
export const message = (overrides = {}) =>
  freightMessage({
    messageId: randomUUID(),
    trainNumber: String(++trainNumber),
    recipient: "0084",
    sections: [leg(1, 2)],
    ...overrides,
  });

export const xmlOf = (content) => writeMessageXml(content, "3.4.1.0").xml;
