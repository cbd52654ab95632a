import { randomUUID } from "node:crypto";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { readAudit } from "@/lib/access/audit-log";
import { dismissAgent, listAgencies, nameAgent } from "@/lib/operations/messages/agents";
import { listCertificates, registerCertificate, removeCertificate } from "@/lib/operations/messages/certificates";
import { managerCodesOfActor } from "@/lib/operations/messages/managers";
import { messageFile } from "@/lib/operations/messages/message-file";
import { receiveMessage } from "@/lib/operations/messages/receive";
import { chooseProfile, listReceivers } from "@/lib/operations/messages/receivers";
import { courierOf } from "@/lib/operations/messages/sending";
import * as trains from "@/lib/operations/messages/trains";
import { writeBackup } from "@/lib/store/backup";
import { Register } from "@/lib/snapshot/register";
import { Store } from "@/lib/store/store";
import { makeCertificate } from "../../support/certificates";
import { onPostgres } from "../../support/database";
import { atEndOfFile } from "../../support/endings";
import { newRegister, publish, scratchFolder, withEnds } from "../../support/register";
import { goodSection } from "../../support/small-network";
import { accountIn, leg, message, publishLine, xmlOf } from "./scene";

const register = newRegister();
const { store } = register;
atEndOfFile(() => store.close());
await publishLine(register);

const undertaking = (company) => accountIn(store, { role: "undertaking", company });
const editor = (dataset) => accountIn(store, { role: "editor", datasets: [dataset] });
const [own, agent, stranger] = [await undertaking("9901"), await undertaking("9902"), await undertaking("9903")];
const [dutch, german, belgian] = [await editor("NL-0084"), await editor("DE-0080"), await editor("BE-0088")];
const admin = await accountIn(store, { role: "admin" });
await chooseProfile(store, german, "0080", "db-infrago");

const send = (content, { as = own, into = register, ...options } = {}) =>
  receiveMessage(into, courierOf(as), Buffer.from(typeof content === "string" ? content : xmlOf(content)), options);
const refusal = (promise) => promise.then(() => null).catch((error) => error);
const causeOf = async (promise) => (await refusal(promise))?.cause;
const sees = async (actor, { trainId }) => (await trains.reportedTrain(store, actor, trainId)) !== null;
const { receivedMessage, reportedTrain, trainParty, auditEntry } = store.database;
const rows = () => Promise.all([receivedMessage, reportedTrain, trainParty, auditEntry].map((table) => table.count()));

describe("a message", () => {
  test("is kept as it came and as it was read, and each section is placed and judged", async () => {
    const content = message({
      trainNumber: "004711",
      sections: [leg(1, 2), leg(2, 3, { train: { lengthMetres: 99 } })],
    });
    const xml = `${xmlOf(content)}<!-- Zürich -->`;
    const receipt = await send(xml);
    expect(receipt).toMatchObject({ trainNumber: "4711", day: "2024-01-25", company: "9901", repeated: false });
    expect(receipt.journeySections).toMatchObject([
      { from: "A", to: "B", train: { length: 79 }, verdict: "undecided" },
      { from: "B", to: "C", train: { length: 99 }, verdict: "undecided" },
    ]);
    const kept = await trains.receivedMessage(store, own, receipt.id);
    expect(kept.message).toEqual(content);
    expect(String((await messageFile(store, kept, { format: "original" })).content)).toBe(xml);
  });

  test("says in a download what its version cannot carry", async () => {
    const { id } = await send(message({ sections: [leg(1, 2, { train: { brakingRatio: 80 } })] }));
    const kept = await trains.receivedMessage(store, own, id);
    const written = async (version) => (await messageFile(store, kept, { format: "xml", version })).content;
    expect(await written("3.0.2.0")).toMatch(/^<\?xml.*\n<!-- .*\/BrakingRatio.* left out\. -->\n<TrainComp/);
    expect(await written("3.4.1.0")).not.toContain("<!--");
  });

  test("that is downloaded as CSV and edited comes back as a newer one", async () => {
    const { id, trainId } = await send(message());
    const { content } = await messageFile(store, await trains.receivedMessage(store, own, id), { format: "csv" });
    expect(await send(content.replace(",79,", ",80,"))).toMatchObject({
      trainId,
      repeated: false,
      journeySections: [{ train: { length: 80 } }],
    });
  });

  test("that arrives after one of a later date says so", async () => {
    const newer = message({ sentAt: "2024-01-25T07:30:00+01:00" });
    await send(newer);
    expect((await send(message({ trainNumber: newer.trainNumber }))).notices).toMatchObject([
      { cause: "overtaken", message: expect.stringContaining(newer.messageId) },
    ]);
  });

  test("is logged without naming its train", async () => {
    const { id } = await send(message());
    expect((await readAudit(store, admin, { limit: 1 })).items).toEqual([
      expect.objectContaining({
        actor: own.email,
        action: "message-received",
        subject: "9901",
        detail: { message: id },
      }),
    ]);
  });

  test("with a location that the register lacks is stored, says so, and is undecided", async () => {
    const receipt = await send(message({ sections: [leg(1, 7)] }));
    expect(receipt.journeySections).toMatchObject([{ from: "A", to: null, verdict: "undecided" }]);
    expect(receipt.notices).toMatchObject([{ cause: "unplaced", message: expect.stringContaining("NL00007") }]);
    expect(await sees(own, receipt)).toBe(true);
  });

  test("that is refused, or only tested, leaves no trace and does not use up its identifier", async () => {
    const [content, before] = [message(), await rows()];
    const { faults } = await refusal(send(xmlOf(content).replace(/<TrainLength>\d+/, "<TrainLength>long")));
    expect(faults).toMatchObject([{ path: expect.stringMatching(/\/TrainLength$/), line: expect.any(Number) }]);
    expect(
      await causeOf(
        send(message({ sections: [leg(1, 2), leg(2, 3, { train: { brakeType: "2" } })], recipient: "0080" })),
      ),
    ).toBe("faults");
    expect(await send(content, { test: true })).toMatchObject({ id: null, journeySections: [{ from: "A", to: "B" }] });
    expect(await rows()).toEqual(before);
    expect((await send(content)).repeated).toBe(false);
  });

  test("replaces the older for its section, and is judged with the values that it keeps", async () => {
    const train = { trainNumber: "815", recipient: "0080" };
    const first = await send(message({ ...train, sections: [leg(1, 2, { train: { brakingRatio: 80 } }), leg(2, 3)] }));
    const second = await send(message({ ...train, trainNumber: "00815", sections: [leg(1, 2)] }));
    expect([second.trainId, second.journeySections.length]).toEqual([first.trainId, 1]);
    expect((await trains.reportedTrain(store, own, first.trainId)).sections).toMatchObject([
      { messageId: second.id, section: { train: { brakingRatio: 80 } } },
      { messageId: first.id },
    ]);
  });

  test("never touches another company's train of the same number, or uses up its identifier", async () => {
    const content = message();
    const theirs = { ...content, sender: "9903", sections: [leg(1, 2, { responsibleRu: "9903" })] };
    const [first, second] = [await send(content), await send(theirs, { as: stranger })];
    expect([second.repeated, second.trainId === first.trainId]).toEqual([false, false]);
  });
});

describe("a repeated identifier", () => {
  test("is acknowledged again and stored once, whatever the layout and the time of sending", async () => {
    const content = message();
    const [first, before] = [await send(content), await rows()];
    await send(message({ trainNumber: content.trainNumber, sections: [leg(1, 2, { train: { lengthMetres: 500 } })] }));
    const again = await send(JSON.stringify({ ...content, sentAt: "2024-01-25T07:05:00+01:00" }));
    expect(again).toEqual({ ...first, repeated: true });
    expect(await receivedMessage.count()).toBe(before[0] + 1);
  });

  test("is stored once when several arrive at once", async () => {
    // Two connections to one SQLite file would wait for each other within this one thread.
    const second = onPostgres() ? new Store(store.location) : store;
    onTestFinished(() => second !== store && second.close());
    const [content, before] = [message(), await receivedMessage.count()];
    const receipts = await Promise.all(
      [store, second, store, second].map((one) => send(content, { into: new Register(one) })),
    );
    expect(new Set(receipts.map(({ id }) => id)).size).toBe(1);
    expect(receipts.filter(({ repeated }) => !repeated)).toHaveLength(1);
    expect(await receivedMessage.count()).toBe(before + 1);
  });

  test("with other content is refused", async () => {
    const content = message();
    await send(content);
    expect(await refusal(send({ ...content, sections: [leg(1, 3)] }))).toMatchObject({
      cause: "identifierTaken",
      field: "/TrainCompositionMessage/MessageHeader/MessageReference/MessageIdentifier",
    });
  });
});

describe("the receiver's profile", () => {
  const early = { now: new Date("2024-01-10T00:00:00Z") };

  test("applies to its own code from when it is chosen, and not to what is already stored", async () => {
    const content = message({ recipient: "0088" });
    expect((await send(content, early)).profile).toBe("european");
    await chooseProfile(store, belgian, "0088", "db-infrago");
    expect((await refusal(send(message({ recipient: "0088" }), early))).faults).toMatchObject([{ cause: "tooEarly" }]);
    expect((await send(content, early)).repeated).toBe(true);
    expect((await send(message(), early)).profile).toBe("european");
  });

  test("is chosen by the manager's editors alone, and known to all", async () => {
    for (const actor of [
      german,
      admin,
      await undertaking("0084"),
      await accountIn(store, { role: "approver", state: "NL" }),
    ])
      expect(await causeOf(chooseProfile(store, actor, "0084", "db-infrago"))).toBe("notTheManager");
    expect(await listReceivers(store, own)).toContainEqual(
      expect.objectContaining({ code: "0080", profile: "db-infrago", mayChange: false }),
    );
  });

  test("of a small manager is its host's to choose, but a line under a known manager's code gains nothing", async () => {
    expect(await managerCodesOfActor(store, dutch)).toEqual(["0084", "7001"]);
    const lines = ["0088", "0084", "0080"].map((manager, index) => goodSection("X", `Y${index}`, { manager }));
    const { outcome } = await publish(register, withEnds(lines), { state: "BE", dataset: "BE-0088" });
    expect([outcome.status, await managerCodesOfActor(store, belgian)]).toEqual(["published", ["0088"]]);
  });
});

describe("a train", () => {
  test("is seen by its company, its recipient and each section's manager, and by nobody else", async () => {
    const receipt = await send(message({ sections: [leg(1, 2), leg(2, 3, { responsibleIm: "0080" })] }));
    const others = [{ role: "agency" }, { role: "approver", state: "NL" }, { role: "undertaking" }];
    for (const actor of [own, dutch, german]) expect(await sees(actor, receipt)).toBe(true);
    for (const actor of [
      stranger,
      belgian,
      admin,
      ...(await Promise.all(others.map((one) => accountIn(store, one)))),
    ]) {
      expect(await sees(actor, receipt)).toBe(false);
      expect((await trains.trainsOfDay(store, actor, "2024-01-25")).map(({ id }) => id)).not.toContain(receipt.trainId);
      expect(await causeOf(trains.receivedMessage(store, actor, receipt.id))).toBe("unknownMessage");
      expect(await causeOf(trains.savePlannedBrakingRatio(store, actor, receipt.trainId, 90))).toBe("unknownTrain");
    }
    expect((await trains.trainsOfDay(store, german, "2024-01-25")).map(({ id }) => id)).toContain(receipt.trainId);
    expect(await trains.trainsOfDay(store, own, "2024-01-26")).toEqual([]);
  });

  test("takes confirmations from its company alone, and keeps them through a later message", async () => {
    const { trainId, trainNumber } = await send(message());
    const confirm = (actor, id) => trains.changeConfirmations(store, actor, trainId, (all) => ({ ...all, [id]: 1 }));
    expect(await causeOf(confirm(dutch, "a"))).toBe("notTheUndertaking");
    await Promise.all([confirm(own, "b"), confirm(own, "c")]);
    await send(message({ trainNumber }));
    expect((await trains.reportedTrain(store, own, trainId)).confirmations).toEqual({ b: 1, c: 1 });
  });

  test("has its braking ratio handled automatically only against a plan, which the manager has the last word on", async () => {
    const reduced = () =>
      message({ trainNumber: "90", recipient: "0080", sections: [leg(1, 2, { train: { brakingRatio: 81 } })] });
    const handling = async (options) => (await send(reduced(), options)).notices.map(({ cause }) => cause);
    expect(await handling()).toEqual(["brakingPlanUnknown"]);
    expect(await handling({ plannedBrakingRatio: 90 })).toEqual(["brakingAutomatic"]);
    const { trainId } = await send(reduced());
    expect(await trains.savePlannedBrakingRatio(store, german, trainId, 91)).toMatchObject({ plannedBy: "0080" });
    expect(await handling({ plannedBrakingRatio: 90 })).toEqual(["brakingToDispatcher", "plannedByManager"]);
    expect(await causeOf(trains.savePlannedBrakingRatio(store, own, trainId, 90))).toBe("plannedByManager");
  });

  test("is in a backup", async () => {
    const [{ trainId }, file] = [await send(message()), path.join(scratchFolder(), "backup.db")];
    await writeBackup(store.location, file);
    const copy = new Store(file);
    onTestFinished(() => copy.close());
    expect(await trains.reportedTrain(copy, dutch, trainId)).toEqual(await trains.reportedTrain(store, dutch, trainId));
  });
});

describe("an agent", () => {
  test.each([
    ["as the company", "9901", "otherSender"],
    ["under its own code", "9902", "otherUndertaking"],
  ])("sends %s, and sees what it has reported, only while it is named", async (_, sender, cause) => {
    const forOwn = () => send(message({ sender }), { as: agent });
    expect(await causeOf(forOwn())).toBe(cause);
    await nameAgent(store, own, "9902");
    expect(await listAgencies(store, "9902")).toMatchObject([{ company: "9901", agent: "9902" }]);
    const [receipt, notReported] = [await forOwn(), await send(message())];
    expect(receipt.company).toBe("9901");
    expect([await sees(own, receipt), await sees(agent, receipt), await sees(agent, notReported)]).toEqual([
      true,
      true,
      false,
    ]);
    await dismissAgent(store, own, "9902");
    expect([await causeOf(forOwn()), await sees(agent, receipt)]).toEqual([cause, false]);
  });

  test("cannot pass its mandate on, and does not become a principal", async () => {
    await nameAgent(store, own, "9902");
    await nameAgent(store, agent, "9903");
    expect(await causeOf(send(message(), { as: stranger }))).toBe("otherSender");
    expect(await causeOf(send(message({ sender: "9902" }), { as: stranger }))).toBe("otherUndertaking");
    expect(await causeOf(send(message({ sender: "9902" })))).toBe("otherSender");
  });

  test("is not needed for a placeholder as the responsible undertaking", async () => {
    const receipt = await send(message({ sections: [leg(1, 2, { responsibleRu: "9999" })] }));
    expect(receipt).toMatchObject({ company: "9901", notices: [{ cause: "otherUndertaking" }] });
  });
});

test("a certificate is registered whole or by its fingerprint, and never with its key or when it has ended", async () => {
  const { cert, key, fingerprint } = makeCertificate("Dispatching");
  const add = (certificate, by = own) => registerCertificate(store, by, { name: "Ours", certificate });
  const plain = fingerprint.replaceAll(":", "").toLowerCase();
  expect(await add(`sha256 Fingerprint=${fingerprint}`)).toMatchObject({ fingerprint: plain, subject: null });
  await add(cert);
  expect(await listCertificates(store, "9901")).toMatchObject([{ fingerprint: plain, subject: "CN=Dispatching" }]);
  expect(await causeOf(add(cert + key))).toBe("privateKey");
  expect(await causeOf(add(randomUUID()))).toBe("notACertificate");
  expect(await causeOf(add(makeCertificate("Old", { from: -9, until: -1 }).cert))).toBe("certificateEnded");
  expect(await causeOf(removeCertificate(store, stranger, fingerprint))).toBe("unknownCertificate");
  await removeCertificate(store, own, fingerprint);
  expect(await listCertificates(store, "9901")).toEqual([]);
});
