import { freightMessage, journeySection } from "../../support/composition";

const sections = [journeySection({ responsibleRu: "1084", responsibleIm: "0084" })];
const message = freightMessage({ sender: "1084", recipient: "0084", sections });
const certificate = { name: "Dispatching", certificate: "ab".repeat(32) };
const SIGNED_IN = ["editor", "otherEditor", "approver", "otherApprover", "undertaking", "agency", "admin"];

// prettier-ignore
export const WRITES = [
  ["POST /api/v1/messages", ["undertaking"], { body: message }],
  ["POST /LIServices/LIReceiveMessage", ["undertaking"], { status: 400 }],
  // Whoever does not see a train is told that there is none.
  ["PUT /api/v1/messages/planned-braking/[id]", SIGNED_IN, { id: "none", body: { plannedBrakingRatio: 90 }, status: 404 }],
  ["PUT /api/v1/messages/receivers/[code]", ["editor"], { body: { profile: "european" } }],
  ["POST /api/v1/messages/agents", ["undertaking"], { body: { agent: "5678" } }],
  ["DELETE /api/v1/messages/agents/[code]", ["undertaking"], { status: 404 }],
  ["POST /api/v1/messages/certificates", ["undertaking"], { by: "browser", body: certificate }],
  ["DELETE /api/v1/messages/certificates/[fingerprint]", ["undertaking"], { status: 404 }],
];

export const QUESTIONS = ["POST /LIServices/LIHBMessage"];

export const SEGMENTS = {
  "receivers/[code]": "receivers/0084",
  "agents/[code]": "agents/NONE",
  "certificates/[fingerprint]": "certificates/none",
};
