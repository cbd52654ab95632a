import { beforeAll, describe, expect, test } from "vitest";
import { MESSAGE_VERSIONS } from "@/lib/composition/codes";
import { generateNetwork, latestReleases } from "@/lib/demonstration/generate";
import { writeMessageXml } from "@/lib/formats/taf/write-xml";
import { receiveMessage } from "@/lib/operations/messages/receive";
import { courierOf } from "@/lib/operations/messages/sending";
import { boardOf, matching } from "@/lib/operations/trains/board";
import { brakingOf } from "@/lib/operations/trains/braking";
import { checkedTrain } from "@/lib/operations/trains/checked-train";
import { confirm } from "@/lib/operations/trains/confirm";
import { keepDemonstrationRunning } from "@/lib/operations/trains/demonstration";
import { historyOf } from "@/lib/operations/trains/history";
import { trainVerdict } from "@/lib/operations/trains/train-verdict";
import { companyTypes, linkType } from "@/lib/operations/trains/type-links";
import { readRouteAddress } from "@/lib/retrieval/routes/address";
import { checkJourney } from "@/lib/undertakings/check-journey";
import { questionsOf } from "@/lib/undertakings/decisions/journey-questions";
import { recordDecision } from "@/lib/undertakings/decisions/record";
import { freightMessage, journeySection, locomotive, wagon } from "../../support/composition";
import { newRegister, publish } from "../../support/register";

const DAY = "2025-03-04";
const account = (role, fields) => ({
  id: role,
  email: `${role}@example.org`,
  role,
  datasets: [],
  company: null,
  ...fields,
});
const planner = account("undertaking", { company: "DEM9" });
const manager = account("editor", { datasets: ["NL-DEM1"] });
const stranger = account("undertaking", { company: "9901" });

describe("the demonstration's day", () => {
  const register = newRegister({ invented: true });
  const { store } = register;
  const trainsOn = async (actor, day) => (await boardOf(register, actor, day)).trains;
  const rowOf = async (q, actor = planner) => matching(await trainsOn(actor, DAY), { q })[0];
  const trainOf = async (q, actor = planner) => checkedTrain(register, actor, (await rowOf(q)).id);

  beforeAll(async () => {
    for (const { state, elements } of latestReleases(generateNetwork()).filter(({ state }) =>
      ["NL", "DE"].includes(state),
    ))
      await publish(register, elements(), { state, published: "2025-01-01" });
    await keepDemonstrationRunning(register, DAY);
  });

  test("the board has each verdict, in order of departure, and one train for the dispatcher", async () => {
    const board = await trainsOn(planner, DAY);
    expect(board.map(({ departs, trainNumber, verdict }) => [departs, trainNumber, verdict].join(" "))).toEqual([
      "07:24 3025 compatible",
      "09:10 47112 undecided",
      "11:37 1140 incompatible",
      "13:21 4308 conditional",
      "15:45 60415 undecided",
    ]);
    expect(board.filter(({ braking }) => braking?.needsDispatcher)).toMatchObject([{ trainNumber: "60415" }]);
    expect(matching(board, { q: "rotterdam", verdict: "undecided" })).toMatchObject([{ trainNumber: "47112" }]);
    expect(matching(board, { q: "004308" })).toMatchObject([{ trainNumber: "4308" }]);
  });

  test("without time for all, each call checks some more and leaves out the rest", async () => {
    await keepDemonstrationRunning(register, "2025-03-03");
    const unchecked = [];
    while (unchecked.at(-1) !== 0) unchecked.push((await boardOf(register, planner, "2025-03-03", 0)).unchecked);
    expect(unchecked).toEqual([4, 3, 2, 2, 1, 0]);
  });

  test("a user's register gets no invented trains", async () => {
    await keepDemonstrationRunning({ invented: false, store }, "2025-03-05");
    expect(await trainsOn(planner, "2025-03-05")).toEqual([]);
  });

  test("a section's link to the route gives the same verdict", async () => {
    for (const { id } of await trainsOn(planner, DAY))
      for (const { routePage, verdict } of (await checkedTrain(register, planner, id)).journeySections) {
        const snapshot = await register.snapshot({ date: DAY });
        const { question } = readRouteAddress(snapshot, new URL(routePage, "http://localhost").searchParams);
        expect((await checkJourney(snapshot, question, planner, store)).answer.verdict).toBe(verdict);
      }
  });

  test("a section is checked on the register as of its own day", async () => {
    const end = (primaryCode) => ({ country: "NL", primaryCode, time: "2025-03-06T23:30:00Z" });
    const sections = [journeySection({ origin: end("99998"), destination: end("99997") })];
    const message = freightMessage({ sections, handoverAt: undefined, transferAt: undefined });
    const { journeySections } = await receiveMessage(
      register,
      courierOf(stranger),
      Buffer.from(JSON.stringify(message)),
      {
        test: true,
      },
    );
    expect(journeySections).toMatchObject([{ from: "NLDEMO001", to: "NLDEMO002", day: "2025-03-07" }]);
  });

  test("a link takes effect on the board at once, and only to a type of the own fleet", async () => {
    const key = "traction:84-0900";
    const { id: type } = (await companyTypes(store, "DEM9")).links.get(key);
    await linkType(store, "DEM9", { key, type: null });
    expect((await rowOf("3025")).verdict).toBe("undecided");
    expect(await linkType(store, "9901", { key, type })).toBe("unknown-type");
    await linkType(store, "DEM9", { key, type });
    expect((await rowOf("3025")).verdict).toBe("compatible");
  });

  test("only the undertaking confirms, and only what is asked", async () => {
    const { id, journeySections } = await trainOf("47112");
    const { id: question, suggested } = journeySections[0].questions.find(({ kind }) => kind === "lineCategory");
    await expect(confirm(register, manager, id, { question, choice: suggested })).rejects.toThrow();
    await expect(confirm(register, stranger, id, { question, choice: suggested })).rejects.toThrow();
    expect(await confirm(register, planner, id, { question: "other", choice: "D4" })).toBe("unknown-question");
    expect(await confirm(register, planner, id, { question, choice: "A" })).toBe("unknown-choice");

    const open = async () => (await rowOf("47112")).sections[0].openQuestions;
    const before = await open();
    await confirm(register, planner, id, { question, choice: suggested });
    expect([suggested, await open()]).toEqual(["D2", before - 1]);
    await confirm(register, planner, id, { question, choice: null });
    expect(await open()).toBe(before);
  });

  test("a manager sees the verdict that the company's decisions give, but not its fleet. A stranger sees nothing", async () => {
    const { id, journeySections } = await trainOf("47112");
    const snapshot = await register.snapshot({ date: DAY });
    const query = new URL(journeySections[0].routePage, "http://localhost").searchParams;
    const route = readRouteAddress(snapshot, query).question;
    const open = await questionsOf(await checkJourney(snapshot, route, planner, store));
    const { id: question } = open.find(({ rule }) => rule === "train-length");
    await recordDecision(register, planner, {
      route,
      question,
      engineer: "Engineer",
      decidedOn: DAY,
      reason: "It fits.",
    });

    const seen = await checkedTrain(register, manager, id);
    expect(seen.journeySections[0].route.findings.find(({ rule }) => rule === "train-length").outcome).toBe(
      "condition",
    );
    expect(seen.journeySections.map(({ route }) => route)).toEqual(
      (await trainOf("47112")).journeySections.map(({ route }) => route),
    );
    expect(seen.mayConfirm).toBe(false);
    expect(JSON.stringify(seen)).not.toMatch(/Diesel railcar|Intercity/);
    expect(await checkedTrain(register, stranger, id)).toBeNull();
    expect(await trainsOn(stranger, DAY)).toEqual([]);
  });

  test("an infrastructure manager is not offered the fleet as choices", async () => {
    const german = account("editor", { datasets: ["DE-DEM1"] });
    expect(JSON.stringify(await trainOf("60415"))).toContain("Diesel railcar");
    const seen = await trainOf("60415", german);
    expect([seen.trainNumber, JSON.stringify(seen).includes("Diesel railcar")]).toEqual(["60415", false]);
  });
});

describe("what a message changed", () => {
  const changes = (second, profile = "european") => {
    const messages = [[journeySection({ train: { brakingRatio: 80 } })], second].map((sections, index) => ({
      id: String(index),
      message: freightMessage({ sections }),
    }));
    const { sections } = historyOf({ messages, profile, day: "2024-01-25" }, ({ primaryCode }) => primaryCode)[1];
    return sections.flatMap((section) => section.changes);
  };

  test("it is told in words", () => {
    const section = journeySection({
      origin: { time: "2024-01-25T07:15:00Z" },
      train: { brakingRatio: 70 },
      locomotives: [locomotive({ tractionMode: "51" })],
      wagons: [wagon(1, { loadWeightKg: 0 }), wagon(3), wagon(4)],
    });
    expect(changes([section])).toEqual([
      "Departure: from 08:00 to 08:15.",
      "Braking ratio: from 80 % to 70 %.",
      "Taken out: wagon 31 84 4950 002-0.",
      "Added: wagon 31 84 4950 004-0.",
      "New data for wagon 31 84 4950 001-0.",
      "Role of locomotive 80 0193-001: from At the head to At the rear.",
      "The vehicles run in another order.",
    ]);
  });

  test.each([
    [false, ["3.0.2.0", "3.4.1.0"]],
    [undefined, ["3.4.1.0"]],
  ])("with %s as its livestock indicator, it is offered in the versions %j", (livestockOrPeople, versions) => {
    const message = freightMessage({ sections: [journeySection({ train: { livestockOrPeople } })] });
    const train = { messages: [{ id: "1", message }], profile: "european", day: "2024-01-25" };
    expect(historyOf(train, String)[0].versions).toEqual(versions);
    expect(MESSAGE_VERSIONS.filter((version) => writeMessageXml(message, version).ok)).toEqual(versions);
  });

  test("a value that the recipient keeps is no change", () => {
    expect(changes([journeySection()])).toEqual(["Braking ratio: from 80 % to not stated."]);
    expect(changes([journeySection()], "db-infrago")).toEqual([]);
  });
});

test.each([
  ["db-infrago", 100, 90, false],
  ["db-infrago", 100, 89, true],
  ["db-infrago", null, 55, true],
  ["european", 100, 50, false],
])(
  "under the rules %s, with %s planned, does %i need the dispatcher? %s",
  (profile, plannedBrakingRatio, brakingRatio, needs) => {
    const { needsDispatcher, isReduced, message } = brakingOf(
      { profile, plannedBrakingRatio },
      journeySection({ train: { brakingRatio } }),
    );
    expect([needsDispatcher, message.includes("tell the dispatcher")]).toEqual([needs, needs]);
    expect(isReduced).toBe(plannedBrakingRatio !== null);
  },
);

test("a train is as good as its worst section, and not compatible across a gap", () => {
  const end = (name) => ({ name, code: name, point: name });
  const section = (from, to, verdict = "compatible") => ({ origin: end(from), destination: end(to), verdict });
  const verdictOf = (...sections) => trainVerdict(sections).verdict;
  expect(trainVerdict([section("A", "B"), section("B", "C")]).summary).toBe(
    "Compatible on both sections, from A to C.",
  );
  expect(verdictOf(section("A", "B", "undecided"), section("B", "C", "incompatible"))).toBe("incompatible");
  expect(verdictOf(section("A", "B"), section("C", "D"))).toBe("undecided");
  expect(verdictOf()).toBe("withdrawn");
});
