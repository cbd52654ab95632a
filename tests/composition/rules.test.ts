import { describe, expect, it } from "vitest";
import { brakePositionOf, brakingRatioHandling, mappedBrakeType } from "@/lib/composition/braking";
import { BRAKE_TYPES, CODE_LISTS } from "@/lib/composition/codes";
import { withOffset } from "@/lib/composition/local-time";
import { checkMessage } from "@/lib/composition/profiles";
import { reversed } from "@/lib/composition/reversal";
import { currentSections, trainKeyOf } from "@/lib/composition/succession";
import { hasExceptionalGauging, vehiclesInOrder } from "@/lib/composition/vehicles";
import { codeWords, faultWords, noticeWords } from "@/lib/language/composition-words";
import {
  BEFORE_DEPARTURE,
  freightMessage,
  journeySection,
  locomotive,
  passengerMessage,
  passengerSection,
  unit,
  wagon,
} from "@/tests/support/composition";

const DB = "db-infrago";
const check = (message, profile, more = {}) => checkMessage(message, profile, { now: BEFORE_DEPARTURE, ...more });
const short = (remarks) => remarks.map(({ cause, field }) => `${cause} ${field}`);
const faults = (...given) => short(check(...given).faults);
const notices = (...given) => short(check(...given).notices);
const freight = (section) => freightMessage({ sections: [journeySection(section)] });
const passenger = (section) => passengerMessage({ sections: [passengerSection(section)] });
const engines = (...modes) => modes.map((tractionMode) => locomotive({ tractionMode }));
const reference = {
  objectType: "TR",
  company: "9901",
  core: "--ABCD123456",
  variant: "00",
  timetableYear: 2024,
  startDate: "2024-01-24",
};

describe("obligatory fields", () => {
  it.each(["european", DB])("%s accepts complete messages without remark", (profile) => {
    for (const message of [freightMessage({ identifiers: [reference] }), passengerMessage()])
      expect(check(message, profile)).toEqual({ faults: [], notices: [] });
  });

  it.each([
    ...["trainType", "weightTonnes", "lengthMetres"].flatMap((name) =>
      [freight, passenger].map((make) => [`train.${name}`, make({ train: { [name]: undefined } })]),
    ),
    ["locomotives.0.tractionType", freight({ locomotives: [locomotive({ tractionType: undefined })] })],
    ...["axles", "lengthOverBuffersCm", "emptyWeightKg"].map((name) => [
      `wagons.0.${name}`,
      freight({ wagons: [wagon(1, { [name]: undefined })] }),
    ]),
    ["wagons.0.exceptionalPermitIssuer", freight({ wagons: [wagon(1, { exceptionalPermit: "BZA 12" })] })],
    ...["unitKind", "numberOfUnits", "direction"].map((name) => [name, passenger({ [name]: undefined })]),
    ["units", passenger({ units: [] })],
    ["train.livestockOrPeople", { ...freight({ train: { livestockOrPeople: undefined } }), version: "3.0.2.0" }],
  ])("the schema demands %s of everybody", (field, message) => {
    for (const profile of ["european", DB]) expect(faults(message, profile)).toEqual([`missing sections.0.${field}`]);
  });

  const withoutVariant = { typeCode1: "9", typeCode2: "1", countryCode: "80", series: "0185" };
  it.each([
    ...["handoverAt", "transferAt"].map((name) => [name, freightMessage({ [name]: undefined })]),
    ...["origin", "destination"].map((end) => [`sections.0.${end}.time`, freight({ [end]: { time: undefined } })]),
    ...["maxSpeedKmh", "brakeType", "numberOfVehicles"].map((name) => [
      `sections.0.train.${name}`,
      freight({ train: { [name]: undefined } }),
    ]),
    ...["pushPull", "tilting"].map((name) => [`sections.0.train.${name}`, passenger({ train: { [name]: undefined } })]),
    ...["locoType", "tractionMode"].map((name) => [
      `sections.0.locomotives.0.${name}`,
      freight({ locomotives: [locomotive({ [name]: undefined })] }),
    ]),
    ["sections.0.locomotives.0.locoType.serial", freight({ locomotives: [locomotive({ locoType: withoutVariant })] })],
    ...["powered", "tractionMode"].map((name) => [
      `sections.0.units.0.${name}`,
      passenger({ units: [unit(1, { [name]: undefined })] }),
    ]),
  ])("only DB InfraGO demands %s", (field, message) => {
    expect(faults(message, "european")).toEqual([]);
    expect(faults(message, DB)).toEqual([`requiredByReceiver ${field}`]);
  });

  it("lets a message omit its vehicles, and a coach its traction", () => {
    expect(faults(freight({ locomotives: [], wagons: [], train: { livestockOrPeople: undefined } }), DB)).toEqual([]);
    const coach = { position: 2, vehicleNumbers: [], powered: false };
    expect(faults(passenger({ units: [unit(1, { locoType: undefined }), coach] }), DB)).toEqual([]);
  });

  it("lets a passenger message have no train data at all under the schema alone", () => {
    const sections = [{ ...passengerSection(), train: { protectionSystems: [], radioSystems: [] } }];
    expect(faults(passengerMessage({ sections }), "european")).toEqual([]);
    expect(faults(passengerMessage({ sections }), DB)).toContain("requiredByReceiver sections.0.train.lengthMetres");
  });

  it("refuses vehicles of the other kind of message", () => {
    expect(faults(passenger({ wagons: [wagon(1)] }), "european")).toEqual(["notInThisKind sections.0.wagons"]);
  });
});

describe("the train's identity", () => {
  it("is the same with and without leading zeros", () => {
    const keys = ["4711", "04711", "00004711"].map((trainNumber) => trainKeyOf(freightMessage({ trainNumber })));
    expect(keys).toEqual(Array(3).fill({ trainNumber: "4711", day: "2024-01-25" }));
    expect(trainKeyOf(freightMessage({ trainNumber: "000" })).trainNumber).toBe("0");
  });

  it("takes the local day of the handover, or else the start date, or else the departure", () => {
    const day = (overrides) => trainKeyOf(freightMessage({ identifiers: [reference], ...overrides })).day;
    expect(day({ handoverAt: "2024-01-25T22:59:59Z" })).toBe("2024-01-25");
    expect(day({ handoverAt: "2024-01-25T23:00:00Z" })).toBe("2024-01-26");
    expect(day({ handoverAt: undefined })).toBe("2024-01-24");
    expect(day({ handoverAt: undefined, identifiers: [], sentAt: "2024-01-20T08:00:00Z" })).toBe("2024-01-25");
  });

  it("takes any other time before that of sending, which gets a notice", () => {
    const untimed = { handoverAt: undefined, transferAt: undefined, sentAt: "2024-01-20T08:00:00Z" };
    const [arriving, timeless] = [legs("A-B10", untimed), legs("A-B", untimed)];
    expect([trainKeyOf(arriving).day, notices(arriving, "european")]).toEqual(["2024-01-25", []]);
    expect([trainKeyOf(timeless).day, notices(timeless, "european")]).toEqual([
      "2024-01-20",
      ["dayAssumed handoverAt"],
    ]);
  });

  it("gives clock times their country's offset, around the changes of the clock too", () => {
    const times = ["2024-03-31T01:59:00", "2024-03-31T03:00:00", "2024-10-27T02:30:00", "2024-10-27T03:00:00"];
    expect(times.map((time) => withOffset(time, "NL").slice(19))).toEqual(["+01:00", "+02:00", "+02:00", "+01:00"]);
    expect(["PT", "FI"].map((country) => withOffset("2024-01-25T08:00:00", country).slice(19))).toEqual([
      "+00:00",
      "+02:00",
    ]);
  });

  it("has variant 00 for DB InfraGO, which ignores the path", () => {
    const message = freightMessage({
      identifiers: [
        { ...reference, objectType: "PA", variant: "07" },
        { ...reference, variant: "01" },
      ],
    });
    expect(check(message, "european")).toEqual({ faults: [], notices: [] });
    expect(faults(message, DB)).toEqual(["referenceVariant identifiers.1.variant"]);
    expect(notices(message, DB)).toEqual(["identifierIgnored identifiers.0"]);
  });
});

describe("seven days before departure", () => {
  const [earliest, tooEarly] = ["2024-01-18T08:00:00+01:00", "2024-01-18T07:59:59+01:00"].map((time) => ({
    now: new Date(time),
  }));

  it("is the earliest for DB InfraGO, to the second", () => {
    expect(faults(freightMessage(), DB, earliest)).toEqual([]);
    expect(faults(freightMessage(), DB, { now: new Date("2024-02-01") })).toEqual([]);
    expect(faults(freightMessage(), "european", tooEarly)).toEqual([]);
    const [fault] = check(freightMessage(), DB, tooEarly).faults;
    expect(fault.path).toBe(
      "/TrainCompositionMessage/TrainCompositionJourneySection[1]/JourneySection/JourneySectionOrigin/BookedLocationDateTime",
    );
    expect(faultWords(fault)).toMatch(/from 18 Jan 2024, 0?7:00 UTC/);
  });

  it("counts from the train's departure, not a later section's", () => {
    const later = freight({ origin: { time: "2024-01-25T09:00:00+01:00" } });
    expect(faults(later, DB, earliest)).toEqual([]);
    expect(faults(later, DB, tooEarly)).toEqual(["tooEarly handoverAt"]);
  });
});

describe("brakes", () => {
  it("maps each type, and knows its position", () => {
    expect(BRAKE_TYPES.map(mappedBrakeType).join(" ")).toBe("0 1 2 3 0 0 1 1 8 3 3 11 12 11 12");
    expect(BRAKE_TYPES.map((type) => brakePositionOf(type) ?? "-").join("")).toBe("GP-RGGPPPRRRRRR");
    const mapped = freight({ train: { brakeType: "13" } });
    expect(check(mapped, DB).notices.map(noticeWords)).toEqual(["The receiver takes brake type R+E+Mg as R+Mg."]);
    expect(notices(mapped, "european")).toEqual([]);
  });

  it.each(["european", DB])("%s refuses type 2, and only that, for a train but not for a wagon", (profile) => {
    expect(BRAKE_TYPES.filter((brakeType) => faults(freight({ train: { brakeType } }), profile).length > 0)).toEqual([
      "2",
    ]);
    expect(faults(passenger({ train: { brakeType: "2" } }), profile)).toEqual(["noBrake sections.0.train.brakeType"]);
    expect(faults(freight({ wagons: [wagon(1, { brakeType: "2" })] }), profile)).toEqual([]);
  });

  it.each([
    [100, 100, "notReduced"],
    [100, 99, "automatic"],
    [100, 90, "automatic"],
    [100, 89, "dispatcher"],
    [70, 63, "automatic"],
    [85, 77, "automatic"],
    [85, 76, "dispatcher"],
    [60, 56, "automatic"],
    [60, 55, "dispatcher"],
    [50, 50, "notReduced"],
    [undefined, 56, "planUnknown"],
    [undefined, 55, "dispatcher"],
    [100, undefined, "notReported"],
  ])("a ratio planned as %s and reported as %s: %s", (planned, actual, handling) => {
    expect(brakingRatioHandling(planned, actual)).toBe(handling);
  });

  it("accepts a reduced ratio, and tells the sender to telephone", () => {
    const [message, plan] = [freight({ train: { brakingRatio: 76 } }), { plannedBrakingRatio: 85 }];
    expect(check(message, DB, plan)).toMatchObject({
      faults: [],
      notices: [{ cause: "brakingToDispatcher", expected: "77" }],
    });
    expect(notices(message, "european", plan)).toEqual([]);
  });
});

describe("protection systems", () => {
  const without = (locomotives) => freight({ locomotives, train: { protectionSystems: [] } });

  it.each([[["31"]], [["41"]], [["21", "51"]]])("may be omitted by a train pushed by %s", (modes) => {
    expect(faults(without(engines(...modes)), DB)).toEqual([]);
    expect(notices(without(engines(...modes)), DB)).toEqual([
      "pushedWithoutProtection sections.0.train.protectionSystems",
    ]);
  });

  it.each([[["11"]], [["11", "31"]], [[]]])("may not be omitted with the modes %j", (modes) => {
    expect(faults(without(engines(...modes)), DB)).toEqual(["noProtection sections.0.train.protectionSystems"]);
    expect(faults(without(engines(...modes)), "european")).toEqual([]);
  });

  it("that DB InfraGO does not use are accepted", () => {
    const ignored = (code) => notices(freight({ train: { protectionSystems: [code] } }), DB).length > 0;
    expect(CODE_LISTS.protectionSystem.filter((code) => !ignored(code)).join(" ")).toBe("07 08 09 17 18 19 20 40 44");
    expect(faults(freight({ train: { protectionSystems: ["03"] } }), DB)).toEqual([]);
  });
});

describe("traction modes", () => {
  const modesOf = (section) => vehiclesInOrder(section).flatMap(({ vehicle }) => vehicle.tractionMode ?? []);

  it("count within each role", () => {
    expect(faults(freight({ locomotives: engines("11", "12", "13", "41", "42") }), DB)).toEqual([]);
    const wrong = freight({ locomotives: engines("11", "11", "32") });
    const found = [
      "tractionModeRepeated sections.0.locomotives.1.tractionMode",
      "tractionModeSkipped sections.0.locomotives.2.tractionMode",
    ];
    expect([faults(wrong, DB), faults(wrong, "european"), notices(wrong, "european")]).toEqual([found, [], found]);
  });

  it.each([
    ["21 51 52", "11 12 21"],
    ["11 12 21", "21 51 52"],
    ["11 51", "11 51"],
    ["11 31", "11 51"],
    ["11 41", "51"],
  ])("%s become %s on a reversal", (before, after) => {
    const modes = before.split(" ");
    expect(modesOf(reversed(journeySection({ locomotives: engines(...modes) }))).join(" ")).toBe(after);
    const units = modes.map((tractionMode, index) => unit(index + 1, { tractionMode }));
    expect(modesOf(reversed(passengerSection({ units }))).join(" ")).toBe(after);
  });

  it("a reversal turns the order of the vehicles, and a second restores it", () => {
    const locomotives = [
      locomotive({ number: "head" }),
      locomotive({ number: "middle", tractionMode: "21", afterWagon: 1 }),
    ];
    const section = journeySection({ locomotives });
    const numbers = (one) => vehiclesInOrder(one).map(({ vehicle }) => vehicle.number);
    expect(numbers(reversed(section))).toEqual(numbers(section).reverse());
    expect(reversed(reversed(section))).toEqual(section);
    expect(reversed(passengerSection())).toMatchObject({ direction: "9", units: [{ position: 1 }] });
  });
});

/** "A8-B10" runs from A at 8 o'clock to B at 10. */
function leg(text, overrides = {}) {
  const [origin, destination] = text.split("-").map((end) => ({
    primaryCode: `000${end.charCodeAt(0)}`,
    time: end.length > 1 ? `2024-01-25T${end.slice(1).padStart(2, "0")}:00:00+01:00` : undefined,
  }));
  return journeySection({ origin, destination, ...overrides });
}
const arrived = (...messages) => messages.map((message, index) => ({ id: String(index + 1), message }));
const legs = (text, overrides) => freightMessage({ sections: text.split(" ").map((one) => leg(one)), ...overrides });
const letter = ({ primaryCode }) => String.fromCharCode(primaryCode);
const run = (messages, profile = DB) =>
  currentSections(arrived(...messages), profile)
    .map(
      ({ section, messageId, shortened }) =>
        `${letter(section.origin)}${letter(section.destination)}${messageId}${shortened ? "*" : ""}`,
    )
    .join(" ");

describe("several sections", () => {
  it("are each checked, and a gap or a repeat is named", () => {
    expect(check(legs("A8-B10 B10-A12 A12-B14"), DB)).toEqual({ faults: [], notices: [] });
    expect(faults(legs("A8-B10 A8-B10"), "european")).toEqual(["sectionRepeated sections.1"]);
    expect(notices(legs("A8-B10 C12-D11"), "european")).toEqual([
      "arrivesBeforeDeparture sections.1.destination.time",
      "sectionsApart sections.1.origin",
    ]);
  });

  it("tell of a count of vehicles that cannot make up the length, unless they are trainsets", () => {
    const long = { train: { lengthMetres: 650, numberOfVehicles: 1 }, wagons: [] };
    expect(notices(freight(long), DB)).toEqual(["tooFewVehicles sections.0.train.numberOfVehicles"]);
    expect(notices(passenger(long), DB)).toEqual([]);
    const hauled = { ...long, unitKind: "1", units: [unit(1, { tractionType: "11" })] };
    expect(notices(passenger(hauled), DB)).toEqual(["tooFewVehicles sections.0.numberOfUnits"]);
  });

  it("tell of vehicle data that does not add up", () => {
    expect(notices(freight({ train: { lengthMetres: 60 } }), DB)).toEqual([]);
    expect(notices(freight({ train: { lengthMetres: 59 } }), DB)).toEqual([
      "shorterThanVehicles sections.0.train.lengthMetres",
    ]);
    expect(notices(freight({ wagons: [wagon(1), wagon(1)] }), DB)).toEqual([
      "positionRepeated sections.0.wagons.1.position",
    ]);
    expect(
      [journeySection(), journeySection({ wagons: [wagon(1, { exceptionalProfile: "P400123" })] })].map(
        hasExceptionalGauging,
      ),
    ).toEqual([false, true]);
  });

  it.each([
    ["replaces its own section only", "A8-B10 B10-C12", "B10-C12", "AB1 BC2"],
    ["replaces it however late the train is", "A8-B10 B10-C12", "A13-B15", "AB2 BC1"],
    ["continues the run", "A8-B10", "B9-C12", "AB1 BC2"],
    ["comes before it", "B10-C12", "A8-B10", "AB2 BC1"],
    ["fills a gap", "A8-B9 C11-D12", "B9-C11", "AB1 BC2 CD1"],
    ["joins sections", "A-B B-C C-D", "A-C", "AC2 CD1"],
    ["parts a section", "A-C C-D", "A-B B-C", "AB2 BC2 CD1"],
    ["parts a section of a late train", "A8-C10 C10-D12", "A11-B13 B13-C14", "AB2 BC2 CD1"],
    ["changes the train on the way", "A8-C12", "B13-C15", "AB1* BC2"],
    ["changes it on the way, without times", "A-C", "B-C", "AB1* BC2"],
    ["changes the first part", "A8-C12", "A8-B10", "AB2 BC1*"],
    ["changes a part in the middle", "A8-D12", "B9-C10", "AB1* BC2 CD1*"],
    ["extends the run", "A8-B10", "A8-C12", "AC2"],
    ["ends the run early", "A8-C20", "A8-B18", "AB2"],
    ["runs back", "A8-B10", "B10-A12", "AB1 BA2"],
    ["names the second of two like runs", "A8-B9 B9-A10 A10-B11", "A10-B11", "AB1 BA1 AB2"],
    ["repeats a shuttle", "A8-B9 B9-A10 A10-B11", "A8-B9 B9-A10 A10-B11", "AB2 BA2 AB2"],
    ["lists its sections out of order", "A-B B-C", "B-C A-B", "AB2 BC2"],
    ["has two sections at the same time", "A6-B7", "C8-D9 E8-F9", "AB1 CD2 EF2"],
  ])("a newer message %s", (_, first, second, expected) => {
    expect(run([legs(first), legs(second)])).toBe(expected);
  });

  it("are withdrawn by status 3, which DB InfraGO takes as new", () => {
    const messages = [legs("A8-B10 B10-C12"), legs("B10-C12", { status: "3" })];
    expect([run(messages, "european"), run(messages, DB)]).toEqual(["AB1", "AB1 BC2"]);
    expect(notices(messages[1], DB)).toEqual(["takenAsNew status"]);
  });
});

describe("omitted optional data", () => {
  const first = freight({ train: { brakingRatio: 85, exceptionalGauging: true } });
  const bare = (train) => freight({ locomotives: [], wagons: [], train });
  const last = (profile, ...messages) => currentSections(arrived(...messages), profile).at(-1);

  it("keeps its last value for DB InfraGO, through several messages", () => {
    const { section, carriedOver, messageId } = last(
      DB,
      first,
      bare({ brakingRatio: 80 }),
      bare({ exceptionalGauging: false }),
    );
    expect(section).toEqual(journeySection({ train: { brakingRatio: 80, exceptionalGauging: false } }));
    expect([messageId, ...carriedOver]).toEqual(["3", "train.brakingRatio", "locomotives", "wagons"]);
  });

  it("is gone under the schema alone", () => {
    expect(last("european", first, bare())).toMatchObject({ section: bare().sections[0], carriedOver: [] });
  });

  it("never gives a pushed train the protection that it had when it was pulled", () => {
    const pushed = freight({ locomotives: engines("31"), train: { protectionSystems: [] } });
    expect(last(DB, first, pushed).section.train.protectionSystems).toEqual([]);
  });

  it("does not keep wagons that the new count of vehicles contradicts, nor reach into the next section", () => {
    expect(last(DB, first, bare({ numberOfVehicles: 9 })).section.wagons).toEqual([]);
    const next = freightMessage({ sections: [leg("B10-C12", { wagons: [] })] });
    expect(last(DB, legs("A8-B10"), next).carriedOver).toEqual([]);
  });

  it("keeps of several sections only what held on them all, and that one was out of gauge", () => {
    const sections = [
      leg("A8-B10", { train: { brakingRatio: 85, numberOfAxles: 16, exceptionalGauging: false } }),
      leg("B10-C12", { train: { brakingRatio: 60, numberOfAxles: 16, exceptionalGauging: true }, locomotives: [] }),
    ];
    const joined = freightMessage({ sections: [leg("A8-C12", { locomotives: [], wagons: [] })] });
    const { section, carriedOver } = last(DB, freightMessage({ sections }), joined);
    expect(carriedOver).toEqual(["train.numberOfAxles", "train.exceptionalGauging", "wagons"]);
    expect(section.train.exceptionalGauging).toBe(true);
  });

  it("keeps a unit's type, unless the unit is another", () => {
    const train = (overrides) => passenger({ units: [unit(1, overrides)] });
    const before = train({ trainsetId: "442 101" });
    expect(last(DB, before, train({ locoType: undefined })).section.units).toEqual(before.sections[0].units);
    expect(last(DB, before, train({ locoType: undefined, trainsetId: "463 007" })).carriedOver).toEqual([]);
  });
});

it("has a label of its own for every code", () => {
  for (const [list, codes] of Object.entries(CODE_LISTS)) {
    const labels = codes.map((code) => codeWords(list, code)).filter((label) => !label.startsWith("composition."));
    expect(new Set(labels).size).toBe(codes.length);
  }
});
