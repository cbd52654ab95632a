import { describe, expect, test } from "vitest";
import { parseMessage } from "@/lib/composition/parse";
import { checkMessage } from "@/lib/composition/profiles";
import { currentSections, trainKeyOf } from "@/lib/composition/succession";
import { readMessage } from "@/lib/formats/taf/read";
import { clockOf, NO_CLOCK, timetableYearOf } from "@/lib/operations/composer/clock";
import { convertMessage } from "@/lib/operations/composer/conversion";
import { figureIn, METRES_AS_CM, TONNES_AS_KG, WHOLE } from "@/lib/operations/composer/figures";
import { asKind, emptyForm } from "@/lib/operations/composer/form";
import { formToChange, formToCopy } from "@/lib/operations/composer/form-of-train";
import { faultsOfForm, formFieldOf, messageOf } from "@/lib/operations/composer/message-of-form";
import { obligatoryFields } from "@/lib/operations/composer/obligatory-fields";
import { withLikelyRecipient } from "@/lib/operations/composer/recipient";
import { drawable, withNextSection } from "@/lib/operations/composer/section-edits";
import { csvTemplate } from "@/lib/operations/composer/template";
import * as edits from "@/lib/operations/composer/vehicle-edits";
import * as made from "../support/composition";

const { BEFORE_DEPARTURE: now, freightMessage, journeySection, locomotive, passengerMessage, unit, wagon } = made;
const sent = (form) => messageOf(form, { messageId: "1", sentAt: now.toISOString() });
const at = (time, more = {}) => ({ ...NO_CLOCK, time, ...more });
const formWith = (section, departure = at("08:00"), arrival = at("10:00"), day = "2024-01-25") => ({
  ...emptyForm("9901", day),
  trainNumber: "47110",
  recipient: "80",
  sections: [{ key: 0, section, departure, arrival }],
});

function trainOf(message) {
  const messages = [{ id: "m", message }];
  const names = { id: "t", company: message.sender, recipient: message.recipient, ...trainKeyOf(message) };
  return { ...names, messages, sections: currentSections(messages, "european"), plannedBrakingRatio: null };
}

describe("times", () => {
  // prettier-ignore
  test.for([
    ["in winter", "2024-01-25", "DE", at("08:00"), at("10:00"), "2024-01-25T08:00:00+01:00", "2024-01-25T10:00:00+01:00"],
    ["past midnight", "2024-07-31", "DE", at("22:00"), at("03:00"), "2024-07-31T22:00:00+02:00", "2024-08-01T03:00:00+02:00"],
    ["with a slip, on one day", "2024-01-25", "DE", at("08:00"), at("07:00"), "2024-01-25T08:00:00+01:00", "2024-01-25T07:00:00+01:00"],
    ["into summer time", "2024-03-30", "DE", at("23:00"), at("04:00"), "2024-03-30T23:00:00+01:00", "2024-03-31T04:00:00+02:00"],
    ["into another zone", "2024-01-25", "LT", at("08:00"), at("12:00"), "2024-01-25T08:00:00+01:00", "2024-01-25T12:00:00+02:00"],
    ["as stated", "2024-10-27", "DE", at("02:30", { offset: "+01:00" }), at("09:00", { date: "2024-10-29" }), "2024-10-27T02:30:00+01:00", "2024-10-29T09:00:00+01:00"],
  ])("%s", ([, day, country, departure, arrival, from, to]) => {
    const message = sent(formWith(journeySection({ destination: { country } }), departure, arrival, day));
    const [{ origin, destination }] = message.sections;
    expect([origin.time, destination.time, message.handoverAt, message.transferAt]).toEqual([from, to, from, to]);
    expect(trainKeyOf(message).day).toBe(day);
  });

  test("an instant shows as local time, with its offset only where the hour comes twice", () => {
    expect(clockOf("2024-01-25T23:30:00Z", "NL")).toEqual({ date: "2024-01-26", time: "00:30", offset: "" });
    expect(clockOf("2024-10-27T00:30:15Z", "NL")).toEqual({ date: "2024-10-27", time: "02:30:15", offset: "" });
    expect(clockOf("2024-10-27T01:30:00Z", "NL")).toEqual({ date: "2024-10-27", time: "02:30", offset: "+01:00" });
  });

  test("the timetable year changes after the second Saturday in December", () => {
    const days = ["2024-12-14", "2024-12-15", "2023-12-09", "2023-12-10", "2018-12-08", "2018-12-09"];
    expect(days.map(timetableYearOf)).toEqual([2024, 2025, 2023, 2024, 2018, 2019]);
  });
});

// prettier-ignore
test.for([
  ["1 200", WHOLE, 1200], ["1.200", WHOLE, NaN], ["1,000", WHOLE, NaN], ["-5", WHOLE, NaN], ["1e3", WHOLE, NaN], [" ", WHOLE, undefined],
  ["19,9", METRES_AS_CM, 1990], ["19.905", METRES_AS_CM, NaN], ["22.505", TONNES_AS_KG, 22_505],
])("the figure %j is read as it is meant, or not at all", ([text, measure, figure]) => {
  expect(figureIn(text, measure)).toBe(figure);
});

describe("the message", () => {
  test("has codes and numbers as the schema wants them", () => {
    const locoType = { typeCode1: "9", typeCode2: "1", countryCode: "80", series: "193", serial: "1" };
    const vehicles = { locomotives: [locomotive({ locoType })], wagons: [wagon(1, { number: "31 84 4950 001-2" })] };
    const message = sent({ ...formWith(journeySection({ ...vehicles, responsibleIm: "" })), referenceCore: "abc1" });
    expect(parseMessage(message).ok).toBe(true);
    expect(checkMessage(message, "db-infrago", { now }).faults).toEqual([]);
    expect(message).toMatchObject({
      recipient: "0080",
      identifiers: [{ objectType: "TR", core: "--------ABC1", timetableYear: 2024, startDate: "2024-01-25" }],
      sections: [
        {
          responsibleIm: "0080",
          locomotives: [{ locoType: { series: "0193", serial: "001" } }],
          wagons: [{ number: "318449500012" }],
        },
      ],
    });
  });

  test("is held back by an unreadable figure, even an optional one", () => {
    const form = formWith(journeySection({ wagons: [wagon(1, { loadWeightKg: NaN })] }), NO_CLOCK);
    expect(faultsOfForm(form)).toEqual([
      { field: "sections.0.origin.time", cause: "noDeparture" },
      { field: "sections.0.wagons.0.loadWeightKg", cause: "notAFigure" },
    ]);
  });

  test("has its faults shown at the fields that they were filled in from", () => {
    const fields = ["sections.0.responsibleIm", "handoverAt", "transferAt"];
    expect(fields.map((field) => formFieldOf(field, emptyForm("9901", "2024-01-25")))).toEqual([
      "recipient",
      "sections.0.origin.time",
      "sections.0.destination.time",
    ]);
  });

  test("keeps the journey, and nothing of the other kind, when its kind changes", () => {
    const [{ section }] = asKind(formWith(journeySection()), "passenger").sections;
    expect(section).toMatchObject({ origin: { primaryCode: "00101" }, wagons: [], train: { weightTonnes: 330 } });
    expect(section.train).not.toHaveProperty("livestockOrPeople");
  });

  test("goes to the one manager of its first country, unless another was named", () => {
    const recipients = [{ code: "0084", states: ["NL"] }];
    const [before, form] = [emptyForm("9901", "2024-01-25"), formWith(journeySection({ origin: { country: "NL" } }))];
    expect(withLikelyRecipient(before, { ...form, recipient: "" }, recipients).recipient).toBe("0084");
    expect(withLikelyRecipient(before, form, recipients).recipient).toBe("80");
  });
});

test("the marks of obligatory fields follow the profile", () => {
  const fields = ["train.weightTonnes", "train.protectionSystems", "train.brakeType", "train.brakingRatio"];
  const marks = (kind, profile) => fields.map((field) => obligatoryFields(kind, profile).has(`sections.#.${field}`));
  for (const kind of ["freight", "passenger"]) {
    expect(marks(kind, "european")).toEqual([true, false, false, false]);
    expect(marks(kind, "db-infrago")).toEqual([true, true, true, false]);
  }
});

describe("vehicles", () => {
  test("roles are counted from the head, and only a count that matched the list follows it", () => {
    const locomotives = ["11", "41", "11"].map((tractionMode) => locomotive({ tractionMode }));
    const changed = edits.withVehicles(journeySection(), { locomotives });
    expect(changed.locomotives.map(({ tractionMode }) => tractionMode)).toEqual(["11", "41", "12"]);
    expect(changed.train.numberOfVehicles).toBe(6);
    for (const numberOfVehicles of [20, undefined]) {
      const { train } = edits.withVehicles(journeySection({ train: { numberOfVehicles } }), { locomotives });
      expect(train.numberOfVehicles).toBe(numberOfVehicles);
    }
  });

  test("the gap of vehicles that are not listed stays", () => {
    const wagons = [wagon(1, { axles: 2 }), wagon(2), wagon(8, { axles: 6 })];
    const shown = (list) => list.map(({ position, axles }) => `${position}:${axles}`);
    expect(shown(edits.moved(wagons, 2, 1))).toEqual(["1:2", "2:6", "8:4"]);
    expect(shown(edits.without(wagons, 0))).toEqual(["1:4", "7:6"]);
  });

  test("pasted numbers are told apart", () => {
    const pasted = "31 84 4950 001-2\r\n318449500020 318449500038;\n";
    expect(edits.vehicleNumbersIn(pasted)).toEqual(["31 84 4950 001-2", "318449500020", "318449500038"]);
  });

  test("after a reversal, 21, 51, 52 are listed from the new head as 11, 12, 21", () => {
    const units = [unit(3, { tractionMode: "21" }), unit(6, { tractionMode: "51" }), unit(7, { tractionMode: "52" })];
    const form = withNextSection(formWith(made.passengerSection({ units, numberOfUnits: 7 })), 0, { reverses: true });
    const { section } = form.sections[1];
    expect(section.units.map(({ position, tractionMode }) => `${position}:${tractionMode}`)).toEqual([
      "1:11",
      "2:12",
      "5:21",
    ]);
    expect(section).toMatchObject({
      direction: "1",
      origin: { primaryCode: "00102" },
      destination: { primaryCode: "" },
    });
  });

  test("a section that is put in runs to the next one, though that starts at the same number in another state", () => {
    const form = formWith(journeySection());
    const origin = { country: "AT", primaryCode: "00102" };
    const sections = [...form.sections, { ...form.sections[0], key: 1, section: journeySection({ origin }) }];
    expect(
      withNextSection({ ...form, sections }, 0, { reverses: false }).sections[1].section.destination,
    ).toMatchObject(origin);
  });

  test("a length that no train has is not drawn", () => {
    expect(drawable(journeySection({ train: { lengthMetres: 999_999_999 } })).train.lengthMetres).toBeUndefined();
  });
});

describe("starting from a reported train", () => {
  const permitted = journeySection({
    wagons: [wagon(1, { exceptionalPermit: "A 1", exceptionalPermitIssuer: "0080" })],
  });

  test.for([freightMessage({ sections: [permitted] }), passengerMessage()])(
    "loses nothing of a $kind train",
    (message) => {
      const { sections, handoverAt, transferAt } = message;
      expect(sent(formToChange(trainOf(message)))).toMatchObject({ sections, handoverAt, transferAt, status: "2" });
    },
  );

  test("a delay past midnight leaves it the same train", () => {
    const form = formToChange(trainOf(freightMessage()));
    const sections = [{ ...form.sections[0], departure: at("00:30", { date: "2024-01-26" }) }];
    expect(trainKeyOf(sent({ ...form, sections }))).toEqual({ trainNumber: "47110", day: "2024-01-25" });
  });

  test("a copy runs at the same local hours on its own day", () => {
    const message = sent(formToCopy(trainOf(freightMessage()), "2024-07-01"));
    expect(message).toMatchObject({ status: "1", handoverAt: "2024-07-01T08:00:00+02:00" });
  });
});

describe("files", () => {
  test.for(["freight", "passenger"])("the %s template meets the stricter profile, and converts", (kind) => {
    const bytes = Buffer.from(csvTemplate(kind, "9901", now));
    const { message } = readMessage(bytes, { now });
    expect(message).toMatchObject({ kind, sender: "9901" });
    expect(checkMessage(message, "db-infrago", { now })).toMatchObject({ faults: [] });
    for (const version of ["3.0.2.0", "3.4.1.0"]) {
      const { text } = convertMessage(bytes, { format: "xml", version }, now);
      expect(readMessage(Buffer.from(text)).message).toMatchObject({ kind, version, trainNumber: "12345" });
    }
  });

  test("what a version demands and the message lacks is named, not made up", () => {
    const message = freightMessage({ sections: [journeySection({ train: { livestockOrPeople: undefined } })] });
    expect(() => convertMessage(Buffer.from(JSON.stringify(message)), { format: "xml", version: "3.0.2.0" })).toThrow(
      expect.objectContaining({ faults: [expect.objectContaining({ field: "sections.0.train.livestockOrPeople" })] }),
    );
  });
});
