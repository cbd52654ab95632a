/** The requests and answers of /api/v1/messages. Nothing here does I/O, so that a form can import it. */
import { z } from "zod";
import { MESSAGE_VERSIONS } from "../../composition/codes";
import { SHAPES } from "../../composition/message";
import { RECEIVER_PROFILES } from "../../composition/profiles";

const companyCodeSchema = z.string().trim().toUpperCase().regex(SHAPES.company);
export const profileSchema = z.enum(RECEIVER_PROFILES);
const brakingRatio = z.int().min(1).max(999);
const moment = z.iso.datetime();

/** The query of `POST /messages`. */
export const receiptQuerySchema = z.object({
  test: z.stringbool().default(false).describe("Checks and judges the message, and stores nothing."),
  plannedBrakingRatio: z.coerce.number().pipe(brakingRatio).optional().describe("That of the timetable."),
});

/** The query of `GET /messages/{id}`. */
export const messageQuerySchema = z.object({
  format: z.enum(["json", "xml", "csv", "original"]).default("json"),
  version: z.enum(MESSAGE_VERSIONS).default("3.4.1.0").describe("Of the XML."),
});

/** The body of `PUT /messages/planned-braking/{id}`, whose id is a train's. Null makes it unknown again. */
export const plannedBrakingSchema = z.strictObject({ plannedBrakingRatio: brakingRatio.nullable() });

/** The body of `PUT /messages/receivers/{code}`. */
export const receiverChoiceSchema = z.strictObject({ profile: profileSchema });

/** An item of `GET /messages/receivers`. A code that is not listed has the European profile. */
export const receiverSchema = z.object({
  code: z.string(),
  profile: profileSchema,
  chosenAt: moment.nullable(),
  mayChange: z.boolean(),
});

/** The body of `POST /messages/agents`. `DELETE /messages/agents/{code}` takes the name back. */
export const newAgentSchema = z.strictObject({ agent: companyCodeSchema });

/** An item of `GET /messages/agents`: `agent` may send for `company`. One of the two is the caller's. */
export const agencySchema = z.object({ company: z.string(), agent: z.string(), namedAt: moment });

/** The body of `POST /messages/certificates`. `DELETE /messages/certificates/{fingerprint}` removes one. */
export const newCertificateSchema = z.strictObject({
  name: z.string().trim().min(1).max(100),
  certificate: z.string().trim().min(1).max(20_000).describe("The certificate as PEM, or its SHA-256 fingerprint."),
});

/** An item of `GET /messages/certificates`. Subject and end are null where only the fingerprint was given. */
export const certificateSchema = z.object({
  fingerprint: z.string(),
  name: z.string(),
  subject: z.string().nullable(),
  validTo: moment.nullable(),
  addedBy: z.string(),
  addedAt: moment,
});

export type Receiver = z.output<typeof receiverSchema>;
export type Agency = z.output<typeof agencySchema>;
export type NewCertificate = z.output<typeof newCertificateSchema>;
export type RegisteredCertificate = z.output<typeof certificateSchema>;
