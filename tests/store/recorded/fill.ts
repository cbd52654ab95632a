/** Puts a little of everything into a register, through the product's own functions. All of it is invented. */
import { setTimeout as pause } from "node:timers/promises";
import { addAccount } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { acceptInvitation } from "@/lib/access/invitations";
import { beginSecondFactor, confirmSecondFactor } from "@/lib/access/own-account";
import { signInByPassword } from "@/lib/access/sign-in";
import { createToken } from "@/lib/access/tokens";
import { beginDraft, checkDraft } from "@/lib/drafts/begin-draft";
import { publishDraft, submitDraft } from "@/lib/drafts/decide-draft";
import { editDraft } from "@/lib/drafts/edit-draft";
import { elementKey } from "@/lib/network/draft";
import { stateSettingsSchema } from "@/lib/network/state-settings";
import { acceptMessage } from "@/lib/operations/messages/accept";
import { nameAgent } from "@/lib/operations/messages/agents";
import { registerCertificate } from "@/lib/operations/messages/certificates";
import { chooseProfile } from "@/lib/operations/messages/receivers";
import { reportedTrain, trainsOfDay } from "@/lib/operations/messages/trains";
import { recordOrder } from "@/lib/operations/orders/record";
import { orderRequestSchema } from "@/lib/operations/orders/requests";
import { checkSections } from "@/lib/operations/trains/check-sections";
import { confirm } from "@/lib/operations/trains/confirm";
import { linkType } from "@/lib/operations/trains/type-links";
import { routeQuestionSchema } from "@/lib/retrieval/routes/question";
import { insertConfirmation } from "@/lib/store/confirmations";
import { readDraft } from "@/lib/store/drafts";
import { saveSource } from "@/lib/store/sources";
import { writeStateSettings } from "@/lib/store/state-settings";
import { checkJourney } from "@/lib/undertakings/check-journey";
import { questionsOf } from "@/lib/undertakings/decisions/journey-questions";
import { withdrawDecision } from "@/lib/undertakings/decisions/ledger";
import { recordDecision } from "@/lib/undertakings/decisions/record";
import { addToFleet, fleetEntrySchema } from "@/lib/undertakings/fleet";
import { makeReport } from "@/lib/undertakings/reports/make-report";
import { saveReport } from "@/lib/undertakings/reports/saved-reports";
import { renewFeed } from "@/lib/undertakings/watches/feed";
import { newWatchSchema } from "@/lib/undertakings/watches/watch";
import { addWatch, listWatches } from "@/lib/undertakings/watches/watches";
import { leg, message, xmlOf } from "../../operations/messages/scene";
import { authenticatorCode, PASSWORD } from "../../support/accounts";
import { BEFORE_DEPARTURE } from "../../support/composition";
import { NYA, platform, point, pointTrack, siding, tunnel } from "../../support/elements";
import { publish } from "../../support/register";
import { GOOD_TRAIN, goodSection, goodTrack } from "../../support/small-network";
import { browserAfter, COMPANY, DATASET, DAY } from "./read-back";

const sectionWith = (values) =>
  goodSection("A", "B", { tracks: [goodTrack({ IPP_LoadCap: NYA, ...values }, { tunnels: [tunnel()] })] });

const pointWithCode = (id, code, fields) => ({
  ...point(id, fields),
  statements: [{ ...point(id).statements[0], applicable: "Y", value: code }],
});

async function addAccounts(store) {
  const add = (role, grant) => addAccount(store, "test", `${role}@example.org`, grantSchema.parse({ role, ...grant }));
  const [[editor, link], [approver], [planner]] = [
    await add("editor", { datasets: [DATASET] }),
    await add("approver", { state: "NL" }),
    await add("undertaking", { company: COMPANY }),
  ];
  await addAccount(store, "test", "agent@example.org", grantSchema.parse({ role: "undertaking", company: "9902" }));
  await add("admin");
  await acceptInvitation(store, { key: link.path.split("/").at(-1), newPassword: PASSWORD });
  return { editor, approver, planner };
}

/** Gives the key that the authenticator app holds. */
async function addSecondFactor(store, actor) {
  const realm = { store, invented: false };
  const signedIn = await signInByPassword(realm, browserAfter(), { email: actor.email, password: PASSWORD });
  const visit = { realm, actor, headers: browserAfter(signedIn) };
  const key = new URL((await beginSecondFactor(visit, PASSWORD)).body.uri).searchParams.get("secret");
  await confirmSecondFactor(visit, authenticatorCode(key));
  return key;
}

async function addFirstRelease(register) {
  const station = { name: "Děčín 'Süd'", tracks: [pointTrack({}, { platforms: [platform()] })], sidings: [siding()] };
  const elements = [sectionWith({}), pointWithCode("A", "NL00001", station), pointWithCode("B", "NL00002")];
  await publish(register, elements, { dataset: DATASET, published: "2024-01-01" });
  await register.store.write(async (transaction) => {
    await insertConfirmation(transaction, DATASET, 1, "editor@example.org");
    await writeStateSettings(transaction, "NL", stateSettingsSchema.parse({ responsibleBody: "An invented office" }));
  });
  await saveSource(register.store, "test", { state: "BE", url: "https://register.example", scheduled: false });
}

/** One is published, one is with the approver, and one is being edited. */
async function addDrafts(store, { editor, approver }) {
  async function edited(values) {
    const { id } = await beginDraft(store, editor, { dataset: DATASET, effectiveFrom: "2024-01-10" });
    const section = sectionWith(values);
    const changes = new Map([[elementKey(DATASET, section), [section]]]);
    await editDraft(store, editor, id, 0, () => ({
      summary: { action: "close", subject: "A – B", count: 1 },
      changes,
    }));
    return id;
  }
  async function submitted(values) {
    const id = await edited(values);
    await checkDraft(store, editor, id);
    while ((await readDraft(store, id)).status === "checking") await pause(100);
    return (await submitDraft(store, editor, id, {})).id;
  }
  await publishDraft(store, approver, await submitted({ ILL_MinRadHorzCurve: 120 }), {});
  await submitted({ IPP_MaxSpeed: 80 });
  await edited({ IPP_MaxSpeed: 60 });
}

async function addCompanyWork(register, planner) {
  const { store } = register;
  const route = routeQuestionSchema.parse({ from: "A", to: "B", train: GOOD_TRAIN, date: DAY });
  const journey = async () => checkJourney(await register.snapshot({ date: DAY }), route, planner, store);
  const signed = { engineer: "Route engineer", decidedOn: "2024-01-20", reason: "Confirmed by letter." };
  const decide = async () =>
    recordDecision(register, planner, { route, question: (await questionsOf(await journey()))[0].id, ...signed });
  await withdrawDecision(store, planner, (await decide()).id);
  await decide();
  await saveReport(store, planner, "A to B", await makeReport(await journey()));
  await addWatch(register, planner, newWatchSchema.parse({ question: route, keepDate: true }));

  const keep = (kind, name, content) => addToFleet(store, planner, fleetEntrySchema.parse({ kind, name, content }));
  await keep("train", "Shuttle", GOOD_TRAIN);
  const type = await keep("vehicle", "Locomotive", { maxSpeed: 140, energySystems: ["DC 1.5kV"] });
  await linkType(store, COMPANY, { key: "traction:80-0193", type: type.id });
}

async function addTrain(register, { editor, planner }) {
  const { store } = register;
  for (const messageId of ["first", "second"]) {
    const sections = [leg(1, 2, { train: { maxSpeedKmh: messageId === "first" ? 100 : 90 } })];
    const bytes = Buffer.from(xmlOf(message({ messageId, trainNumber: "47110", sections })));
    const options = { now: BEFORE_DEPARTURE, plannedBrakingRatio: 70 };
    await acceptMessage(store, { name: planner.email, companies: [COMPANY] }, bytes, options);
  }
  const train = await reportedTrain(store, planner, (await trainsOfDay(store, planner, DAY))[0].id);
  const checks = await checkSections(register, planner, {
    ...train,
    sections: train.sections.map((one) => one.section),
  });
  const { id, choices } = checks.flatMap(({ questions }) => questions).find((one) => one.choices.length > 0);
  await confirm(register, planner, train.id, { question: id, choice: choices[0].value });
  await chooseProfile(store, editor, "0084", "db-infrago");
  await nameAgent(store, planner, "9902");
  await registerCertificate(store, planner, { name: "Dispatching", certificate: "0123456789abcdef".repeat(4) });
}

async function addOrders(register, editor) {
  const head = {
    signalBox: "Desk 1",
    date: DAY,
    time: "09:30",
    trainNumber: "047110",
    at: { point: "A", signal: "12" },
    track: "2",
  };
  for (const [type, instructions] of [
    ["03", { remainAtStandstill: true }],
    ["04", { revoke: 1, additional: "Go on" }],
    ["03", { remainAtStandstill: true }],
  ])
    await recordOrder(register, editor, orderRequestSchema.parse({ type, ...head, instructions }));
}

/** Gives the keys that only their holder has. */
export async function fill(register) {
  const { store } = register;
  await addFirstRelease(register);
  const accounts = await addAccounts(store);
  await addCompanyWork(register, accounts.planner);
  await addDrafts(store, accounts);
  // Listing notes what the second release has changed.
  await listWatches(register, COMPANY);
  await addTrain(register, accounts);
  await addOrders(register, accounts.editor);
  const { id } = accounts.planner;
  return {
    token: (await createToken(store, "test", { id }, "test")).token,
    feed: (await renewFeed(store, id)).split("/").at(-1),
    authenticator: await addSecondFactor(store, accounts.editor),
  };
}
