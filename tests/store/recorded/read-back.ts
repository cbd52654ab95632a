/** Reads a whole register through the product's own functions. Where one changes its shape, map it back here. */
import { accountOfSession } from "@/lib/access/sessions";
import { signInByCode, signInByPassword } from "@/lib/access/sign-in";
import { accountOfToken } from "@/lib/access/tokens";
import { listAgencies } from "@/lib/operations/messages/agents";
import { listCertificates } from "@/lib/operations/messages/certificates";
import { listReceivers } from "@/lib/operations/messages/receivers";
import { trainsOfDay } from "@/lib/operations/messages/trains";
import { listOrders } from "@/lib/operations/orders/log";
import { organisationFor } from "@/lib/operations/orders/organisation";
import { companyTypes } from "@/lib/operations/trains/type-links";
import { listAccounts } from "@/lib/store/accounts";
import { readAuditEntries } from "@/lib/store/audit-log";
import { listConfirmations } from "@/lib/store/confirmations";
import { listEdits, plainJson, readOverlays } from "@/lib/store/draft-edits";
import { listFindings } from "@/lib/store/draft-findings";
import { listOpenDrafts } from "@/lib/store/drafts";
import { readInventory } from "@/lib/store/inventory-reader";
import { readReleaseCheck } from "@/lib/store/release-check";
import { listReleases } from "@/lib/store/releases";
import { readOriginal } from "@/lib/store/reported-trains";
import { listSources } from "@/lib/store/sources";
import { readStateSettings } from "@/lib/store/state-settings";
import { readChanges, readWatches } from "@/lib/store/watches";
import { listDecisions } from "@/lib/undertakings/decisions/ledger";
import { listFleet } from "@/lib/undertakings/fleet";
import { listSavedReports, readSavedReport } from "@/lib/undertakings/reports/saved-reports";
import { companyOfFeed } from "@/lib/undertakings/watches/feed";
import { changeIn, questionIn, resultIn } from "@/lib/undertakings/watches/watch";
import { authenticatorCode, PASSWORD } from "../../support/accounts";

export const [DATASET, COMPANY, DAY] = ["NL-0084", "9901", "2024-01-25"];

const editor = { email: "editor@example.org", role: "editor", datasets: [DATASET], state: null, company: null };
const planner = { email: "undertaking@example.org", role: "undertaking", datasets: [], state: null, company: COMPANY };

const each = async (items, read) => Promise.all((await items).map(read));

async function elementsOf(store, inventoryId) {
  const elements = [];
  for await (const element of readInventory(store, inventoryId)) elements.push(JSON.parse(plainJson(element)));
  return elements;
}

/** The headers of a browser that has had this answer. */
export const browserAfter = (answer) =>
  new Headers({
    host: "localhost",
    cookie: (answer?.headers.getSetCookie() ?? []).map((cookie) => cookie.split(";")[0]).join("; "),
  });

async function signIn(store, authenticator) {
  const realm = { store, invented: false };
  const first = await signInByPassword(realm, browserAfter(), { email: editor.email, password: PASSWORD });
  const second = await signInByCode(realm, browserAfter(first), authenticatorCode(authenticator));
  return { ...first.body, email: (await accountOfSession(realm, browserAfter(second))).email };
}

export const READERS = {
  releases: (store) =>
    each(listReleases(store), async (release) => ({
      ...release,
      ...(await readReleaseCheck(store, release.edition)),
      elements: await elementsOf(store, release.inventoryId),
    })),
  drafts: (store) =>
    each(listOpenDrafts(store), async (draft) => ({
      ...draft,
      edits: await listEdits(store, draft.id),
      overlays: [...(await readOverlays(store, draft.id))],
      findings: await listFindings(store, draft.id, {}, { limit: 1000 }),
    })),
  settings: async (store) => ({
    state: await readStateSettings(store, "NL"),
    sources: await listSources(store),
    confirmations: await listConfirmations(store, 2),
  }),
  accounts: listAccounts,
  audit: (store) => readAuditEntries(store, { limit: 1000 }),
  fleet: async (store) => ({
    entries: await each(listFleet(store, COMPANY), (entry) => ({ ...entry, train: undefined, trainText: undefined })),
    links: Array.from((await companyTypes(store, COMPANY)).links, ([key, { id }]) => [key, id]),
  }),
  decisions: (store) => listDecisions(store, COMPANY),
  reports: (store) => each(listSavedReports(store, COMPANY), ({ id }) => readSavedReport(store, COMPANY, id)),
  // Not by `listWatches`, which first checks each route again, by today's rules.
  watches: async (store) => ({
    routes: await each(readWatches(store, COMPANY), (row) => ({
      ...row,
      question: questionIn(row),
      result: resultIn(row),
    })),
    changes: await each(readChanges(store, COMPANY, 100), changeIn),
  }),
  trains: async (store) => ({
    own: await trainsOfDay(store, planner, DAY),
    seenByManager: await each(trainsOfDay(store, editor, DAY), ({ id }) => id),
  }),
  messages: async (store) => ({
    originals: await each(store.database.receivedMessage.findMany({ orderBy: { position: "asc" } }), async ({ id }) =>
      String(await readOriginal(store, id)),
    ),
    receivers: await listReceivers(store, editor),
    agents: await listAgencies(store, COMPANY),
    certificates: await listCertificates(store, COMPANY),
  }),
  orders: (store) => listOrders(store, organisationFor(editor), {}),
  // Last, since signing in adds to the audit log.
  keys: async (store, { token, feed, authenticator }) => ({
    token: (await accountOfToken(store, token)).email,
    feed: await companyOfFeed(store, feed),
    signIn: await signIn(store, authenticator),
  }),
};

export const readBack = async (subject, store, keys) => JSON.parse(JSON.stringify(await READERS[subject](store, keys)));
