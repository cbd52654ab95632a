/**
 * Every handler that is not a GET, and who may call it. The dataset is NL-0084: `editor` and `approver` are its own.
 *
 * A row is [handler, who may, how to call it]. The last takes:
 *   body, query  or a function of the scene that gives it
 *   id           what stands for [id]. By default a new draft from the current release
 *   status       what those who may get, if not a success: the call is theirs to make, but comes too early or late
 *   by           "browser" where a token is not enough
 */
import { PASSWORD } from "../support/accounts";

export const ROLES = {
  editor: { role: "editor", datasets: ["NL-0084"] },
  otherEditor: { role: "editor", datasets: ["NL-0085"] },
  approver: { role: "approver", state: "NL" },
  otherApprover: { role: "approver", state: "BE" },
  undertaking: { role: "undertaking", company: "1084" },
  agency: { role: "agency" },
  admin: { role: "admin" },
};

/** Each file there adds its own `WRITES`, `QUESTIONS` and `SEGMENTS`. */
const FEATURES = Object.values(import.meta.glob("./writes/*.ts", { eager: true }));

const SIGNED_IN = Object.keys(ROLES);
const ANYONE = ["anonymous", ...SIGNED_IN];

const ready = (scene) => scene.checkedDraft();
const submitted = (scene) => scene.submittedDraft();
const file = (scene) => scene.file;
const someone = async (scene) => (await scene.invite()).id;
const own = { by: "browser" };

// prettier-ignore
export const WRITES = [
  ...FEATURES.flatMap((feature) => feature.WRITES ?? []),

  ["POST /api/v1/drafts", ["editor"], { query: "dataset=NL-0084", body: file }],
  ["DELETE /api/v1/drafts/[id]", ["editor"]],
  ["PATCH /api/v1/drafts/[id]", ["editor"], { body: { published: "2099-01-01" } }],
  ["POST /api/v1/drafts/[id]/file", ["editor"], { body: file }],
  ["POST /api/v1/drafts/[id]/undo", ["editor"], { body: { revision: 0 }, status: 409 }],
  ["POST /api/v1/drafts/[id]/edits", ["editor"], { body: { revision: 0, command: { action: "remove", target: { id: "None", kind: "point" } } }, status: 400 }],
  ["POST /api/v1/drafts/[id]/update", ["editor"]],
  ["POST /api/v1/drafts/[id]/check", ["editor"]],
  ["POST /api/v1/drafts/[id]/mends", ["editor"], { id: ready, body: { revision: 0, rule: "swapped-coordinates" } }],
  ["POST /api/v1/drafts/[id]/submit", ["editor"], { id: ready }],
  ["POST /api/v1/drafts/[id]/return", ["editor", "approver"], { id: submitted, body: { comment: "Not yet." } }],
  ["POST /api/v1/drafts/[id]/publish", ["approver"], { id: submitted }],
  ["POST /api/v1/datasets/[id]/confirm", ["editor", "approver"], { id: "NL-0084" }],
  ["PATCH /api/v1/states/[state]/settings", ["approver", "admin"], { body: { responsibleBody: "The ministry" } }],

  ["POST /api/v1/accounts", ["admin"], { body: () => ({ email: `${crypto.randomUUID()}@example.org`, role: "admin" }) }],
  ["PATCH /api/v1/accounts/[id]", ["admin"], { id: someone, body: { grant: { role: "admin" } } }],
  ["POST /api/v1/accounts/[id]/link", ["admin"], { id: someone }],
  ["POST /api/v1/tokens", SIGNED_IN, { ...own, body: { name: "Export" } }],
  ["DELETE /api/v1/tokens/[id]", ["editor", "admin"], { id: (scene) => scene.editorsToken() }],

  ["PUT /api/auth/password", SIGNED_IN, { ...own, body: { password: PASSWORD, newPassword: "short" }, status: 400 }],
  ["PUT /api/auth/second-factor", SIGNED_IN, { ...own, body: { code: "000000" }, status: 409 }],
  ["POST /api/auth/second-factor", SIGNED_IN, { ...own, body: { password: PASSWORD } }],
  ["DELETE /api/auth/second-factor", SIGNED_IN, { ...own, body: { password: PASSWORD } }],
  ["POST /api/auth/sign-in", ANYONE, { body: {}, status: 400 }],
  ["POST /api/auth/sign-in/code", ANYONE, { body: {}, status: 400 }],
  ["POST /api/auth/sign-out", ANYONE, { body: { everywhere: true }, status: 400 }],
  ["POST /api/auth/invitation", ANYONE, { body: { key: "guessed", newPassword: PASSWORD }, status: 404 }],
  ["POST /api/auth/provider", ANYONE, { status: 404 }],
  ["POST /api/auth/demonstration", ANYONE, { body: { persona: "admin" }, status: 404 }],
];

/** Handlers that take a body and store nothing. */
export const QUESTIONS = [
  ...FEATURES.flatMap((feature) => feature.QUESTIONS ?? []),
  "POST /api/v1/routes",
  ...["POST", "PUT", "PATCH", "DELETE"].map((method) => `${method} /api/v1/[...path]`),
];

/** What stands for the other parts of an address. */
export const SEGMENTS = {
  ...Object.assign({}, ...FEATURES.map((feature) => feature.SEGMENTS)),
  "states/[state]": "states/NL",
  "points/[element]": "points/A",
  "sections/[element]": "sections/NL-0084~L1~A~B",
  "new/[kind]": "new/point",
};

/** The query that a GET beneath a draft needs, if it needs one. */
export const DRAFT_QUERIES = {};
