import { auditQuestionSchema } from "../../access/audit-log";
import { accountChangeSchema, newAccountSchema, newTokenSchema } from "../../access/requests";
import { sourceTermsSchema } from "../../linking/sources";
import { stateSettingsSchema } from "../../network/state-settings";
import { wholePageSchema } from "../../retrieval/paging";
import { stateParamsSchema } from "../../retrieval/requests";
import { listOf } from "../answers/parts";
import type { Subject } from "../operation";

const list = { parameters: [wholePageSchema], answer: listOf() };
const admin = { access: "admin", refusals: [409] } as const;

export const administration: Subject = {
  name: "Administration",
  description: "Accounts, tokens, the settings of member states, and linked registers.",
  operations: ({ state }) => ({
    "GET /accounts": { summary: "List the accounts", access: "admin", ...list },
    "POST /accounts": {
      summary: "Make an account, and the link that sets its password",
      ...admin,
      statuses: [201],
      body: [newAccountSchema, { email: "approver@example.org", role: "approver", state }],
    },
    "PATCH /accounts/{id}": {
      summary: "Change an account's role, disable it, or remove its second factor",
      ...admin,
      body: [accountChangeSchema, { disabled: false }],
    },
    "POST /accounts/{id}/link": { summary: "Make a new link, for a forgotten password", ...admin, statuses: [201] },
    "GET /tokens": { summary: "List your tokens", access: "account", ...list },
    "POST /tokens": {
      summary: "Make a token, which is shown only this once",
      access: "browser",
      statuses: [201],
      body: [newTokenSchema, { name: "Planning system" }],
    },
    "DELETE /tokens/{id}": { summary: "Revoke a token", access: "account" },
    "GET /audit": {
      summary: "Read the audit log",
      access: "account",
      parameters: [auditQuestionSchema],
      answer: listOf(),
    },

    "GET /states/{state}/settings": {
      summary: "Read a member state's settings",
      parameters: [stateParamsSchema],
      example: { state },
      answer: stateSettingsSchema,
    },
    "PATCH /states/{state}/settings": {
      summary: "Change the settings that the body names, and keep the others",
      access: "approver",
      parameters: [stateParamsSchema],
      example: { state },
      answer: stateSettingsSchema,
      body: [stateSettingsSchema, { editorsPublish: false }],
    },

    "GET /sources": { summary: "List the linked registers, and how each last answered", ...list },
    "PUT /sources/{state}": {
      summary: "Link a member state's register",
      ...admin,
      body: [sourceTermsSchema, { url: "https://rinf.example.org", scheduled: false }],
    },
    "DELETE /sources/{state}": { summary: "Unlink a register, and keep its releases", ...admin },
    "POST /sources/{state}/sync": { summary: "Ask a linked register for new releases now", ...admin, statuses: [202] },
  }),
};
