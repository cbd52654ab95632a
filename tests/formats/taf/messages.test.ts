import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MESSAGE_KINDS, MESSAGE_VERSIONS } from "@/lib/composition/codes";
import { hasExceptionalGauging } from "@/lib/composition/vehicles";
import { readMessage } from "@/lib/formats/taf/read";
import { checkReading, MOST_MESSAGE_BYTES } from "@/lib/formats/taf/reading";
import { writeMessageCsv } from "@/lib/formats/taf/write-csv";
import { writeMessageXml } from "@/lib/formats/taf/write-xml";
import { faultWords, noticeWords, placedNoticeWords } from "@/lib/language/composition-words";
import english from "@/lib/language/en/composition.json";
import { BEFORE_DEPARTURE, freightMessage, journeySection, passengerMessage } from "@/tests/support/composition";
import { describeWithReferenceData, referencePath } from "@/tests/support/reference-data";
import { anyMessage } from "./any-message";
import { placedFaultWords } from "./fault-words";
import { schemaErrors } from "./schemas";

const now = BEFORE_DEPARTURE;
const read = (file) => readMessage(Buffer.from(file), { now });
const messageIn = (file) => read(file).message ?? read(file).faults;
const faultsIn = (file, profile = "european") => checkReading(read(file), profile, { now }).faults;
const causesIn = (...given) => faultsIn(...given).map(({ cause, field }) => (field ? `${cause} ${field}` : cause));
const xmlOf = (message, version = message.version) => writeMessageXml(message, version).xml;
const withValue = (xml, name, value) => xml.replace(new RegExp(`(?<=<${name}>)[^<]*`), value);

const message = freightMessage({
  sections: [journeySection({ origin: { name: "Köln Süd" }, train: { brakingRatio: 85 } })],
});
const xml = xmlOf(message);
const SECTION = "/TrainCompositionMessage/TrainCompositionJourneySection";
const CASES = MESSAGE_KINDS.flatMap((kind) => MESSAGE_VERSIONS.map((version) => [kind, version]));
const SAMPLES = new Map(
  CASES.map((pair) => [pair.join(), fc.sample(anyMessage(...pair), { seed: 3003, numRuns: 20 })]),
);
const samples = (...pair) => SAMPLES.get(pair.join());

describe("writing", () => {
  it.each(CASES)("any %s message in %s is read back the same from XML, CSV and JSON", (kind, version) => {
    for (const one of samples(kind, version)) {
      expect(writeMessageXml(one, version).notices).toEqual([]);
      for (const file of [xmlOf(one), writeMessageCsv(one), JSON.stringify(one)]) expect(messageIn(file)).toEqual(one);
    }
  });

  it("says what a version cannot carry", () => {
    const identifiers = [
      {
        objectType: "CM",
        company: "0080",
        core: "------------",
        variant: "00",
        timetableYear: 2024,
        startDate: "2024-01-25",
      },
    ];
    const mixed = freightMessage({
      identifiers,
      sections: [journeySection({ train: { trainType: "6", brakingRatio: 85, tilting: true } })],
    });
    const written = writeMessageXml(mixed, "3.0.2.0");
    expect(written.notices.map(({ cause, field }) => `${cause} ${field}`)).toEqual([
      "leftOut identifiers.0",
      "leftOut sections.0.train.brakingRatio",
      "writtenAs sections.0.train.trainType",
      "leftOut sections.0.train.tilting",
    ]);
    expect(messageIn(written.xml)).toEqual(
      freightMessage({ version: "3.0.2.0", sections: [journeySection({ train: { trainType: "0" } })] }),
    );
  });

  it("makes up no value that a version demands", () => {
    const silent = freightMessage({ sections: [journeySection({ train: { livestockOrPeople: undefined } })] });
    expect(writeMessageXml(silent, "3.4.1.0").ok).toBe(true);
    expect(writeMessageXml(silent, "3.0.2.0").faults.map(placedFaultWords)).toEqual([
      `${SECTION}[1]/LivestockOrPeopleIndicator: Version 3.0.2.0 demands this, and the message does not state it.`,
    ]);
  });

  it("keeps a spreadsheet from running a name or rounding a wagon's number", () => {
    const csv = writeMessageCsv(freightMessage({ sections: [journeySection({ origin: { name: "=1+1" } })] }));
    expect(csv).toContain(",'=1+1,");
    expect(csv).toContain(",31 84 4950 001-0,");
  });

  it("makes a new message of each upload of a template", () => {
    const [first, second] = [1, 2].map(() => messageIn(writeMessageCsv(message, { asTemplate: true })));
    expect(first).toMatchObject({ sentAt: now.toISOString(), sections: message.sections });
    expect(first.messageId).not.toBe(second.messageId);
  });
});

describeWithReferenceData("the published schemas and examples", () => {
  it.each(CASES)("accept any %s message written in %s", (kind, version) => {
    for (const one of samples(kind, version)) expect(schemaErrors(xmlOf(one), kind, version)).toEqual([]);
    for (const later of samples(kind, "3.4.1.0").slice(0, 10))
      expect(schemaErrors(xmlOf(later, version), kind, version)).toEqual([]);
    expect(schemaErrors(withValue(xmlOf(samples(kind, version)[0]), "TrainLength", "0"), kind, version)).toHaveLength(
      1,
    );
  });

  const request = () => readFileSync(referencePath("data/messages/request.xml"), "utf8");

  it("the Common Interface's example lacks its places and its manager", () => {
    expect(
      faultsIn(request()).map(({ cause, path }) => `${cause} ${path.replace("/TrainCompositionMessage", "")}`),
    ).toEqual([
      "missing /PathIdentity/PathDeparturePoint/CountryCodeISO",
      "missing /PathIdentity/PathDeparturePoint/LocationPrimaryCode",
      "missing /TrainCompositionJourneySection[1]/JourneySection/IntermediateDestination/CountryCodeISO",
      "missing /TrainCompositionJourneySection[1]/JourneySection/IntermediateDestination/LocationPrimaryCode",
      "missing /TrainCompositionJourneySection[1]/JourneySection/ResponsibilityActualSection/ResponsibleIM",
    ]);
  });

  it("and is read once they are filled in", () => {
    const filled = request()
      .replaceAll("<CountryCodeISO/>", "<CountryCodeISO>IT</CountryCodeISO>")
      .replaceAll("<LocationPrimaryCode/>", "<LocationPrimaryCode>1700</LocationPrimaryCode>")
      .replace("<ResponsibleIM/>", "<ResponsibleIM>0083</ResponsibleIM>");
    expect(checkReading(read(filled), "european", { now })).toMatchObject({
      faults: [],
      notices: [{ cause: "weightInKilograms" }],
    });
    expect(messageIn(filled)).toMatchObject({
      trainNumber: "48119",
      sections: [
        {
          origin: { primaryCode: "01700", time: "2011-04-11T20:05:00+02:00" },
          destination: { time: "2011-04-12T04:30:00+02:00" },
          train: { weightTonnes: 462, lengthMetres: 452 },
          locomotives: [],
          wagons: [{ position: 1, lengthOverBuffersCm: 2650, axles: 3, maxSpeedKmh: 100, emptyWeightKg: 26_700 }],
        },
      ],
    });
  });
});

describe("reading XML", () => {
  const unknown =
    "<TrainLength>1</TrainLength><OperationalTrainNumber>1</OperationalTrainNumber><ResponsibleRU>1111</ResponsibleRU>";

  it.each(
    Object.entries({
      "no namespace": xml.replace(/ xmlns="[^"]*"/, ""),
      "another namespace": xml.replace("TAFTSI/3.4", "TAFTSI/5.1"),
      prefixes: xml.replace(/<(\/?)(?=[A-Z])/g, "<$1ns2:").replace("xmlns=", "xmlns:ns2="),
      "an envelope": xml.replace(/<\?.*\?>/, "<s:Envelope><s:Body>") + "</s:Body></s:Envelope>",
      "a byte order mark and blank lines": `\ufeff\r\n\r\n${xml}`,
      "UTF-16": Buffer.from(`\ufeff${xml.replace("UTF-8", "UTF-16")}`, "utf16le"),
      "UTF-16, high byte first and unmarked": Buffer.from(xml, "utf16le").swap16(),
      "Latin-1": Buffer.from(xml.replace("UTF-8", "ISO-8859-1"), "latin1"),
      "UTF-8 declared as Latin-1": xml.replace("UTF-8", "ISO-8859-1"),
      "offsets of one digit": xml.replaceAll("+01:00", "+1:00"),
      "times without an offset": xml.replaceAll("+01:00", ""),
      "zeros added and lost": withValue(withValue(xml, "TrainLength", " 0079\n"), "LocationPrimaryCode", "101"),
      "comments and CDATA": withValue(xml, "TrainWeight", "3<!-- t --><![CDATA[30]]>"),
      "a nested status": xml.replace(/<MessageStatus>.*/, "<MessageStatus>$&</MessageStatus>"),
      "other nesting": xml.replace(/<\/?(TrainRunningTechData|WagonTechData|MessageReference)>/g, ""),
      "other names": xml
        .replaceAll("LengthOverBuffers", "LengthOverBuffer")
        .replaceAll("BookedLocation", "ReferenceLocation"),
      "empty optional elements": xml.replace("<BrakeType>", "<MaxAxleWeight/><LocoIdent><TractionType/></LocoIdent>$&"),
      "unknown elements that hold known ones": xml.replace(
        /<(MessageStatus|TrainRunningData|ResponsibilityActualSection)>/g,
        `<ReferenceOTN>${unknown}</ReferenceOTN>$&`,
      ),
    }),
  )("takes %s", (_, file) => expect(messageIn(file)).toEqual(message));

  it("takes DB InfraGO's 3.0.2.0, which has a braking ratio", () => {
    for (const original of [freightMessage(), passengerMessage()]) {
      const file = xmlOf(original, "3.0.2.0").replace("</BrakeType>", "$&<BrakingRatio>192</BrakingRatio>");
      expect(messageIn(file)).toMatchObject({ version: "3.0.2.0", sections: [{ train: { brakingRatio: 192 } }] });
    }
  });

  it.each([
    ["TrainLength", "1", "0", "tooSmall"],
    ["TrainLength", "9999", "10000", "tooBig"],
    ["TrainWeight", "99999", "99999999999999999999", "tooBig"],
    ["TrainMaxSpeed", "999", "100.5", "wrongForm"],
    ["LocationPrimaryCode", "99999", "0", "wrongForm"],
    ["TrainCC_System", "7", "55", "unknownCode"],
    ["TractionMode", "56", "57", "unknownCode"],
    ["OperationalTrainNumber", "12345678", "123456789", "tooLong"],
    ["MessageDateTime", "2024-02-29T24:00:00Z", "2023-02-29T10:00:00Z", "wrongForm"],
    ["MessageDateTime", "2024-02-29T10:00:00+14:00", "2023-02-29T24:00:00Z", "wrongForm"],
    ["MessageType", "3003", "4500", "wrongMessageType"],
    ["MessageStatus", "3", "", "missing"],
    ["Sender", "A001", "80", "wrongForm"],
  ])("%s may be %s, but not '%s'", (name, good, bad, cause) => {
    expect(faultsIn(withValue(xml, name, good))).toEqual([]);
    const line = xml.split("\n").findIndex((text) => text.includes(`<${name}>`)) + 1;
    const faults = faultsIn(withValue(xml, name, bad));
    expect(faults).toMatchObject([{ cause, line, path: expect.stringContaining(`/${name}`) }]);
    expect(faultWords(faults[0])).not.toContain("9007199");
  });

  it("reports the faults of form and of the rules at once, each with its path and line", () => {
    const two = xmlOf(
      freightMessage({
        sections: [
          journeySection({ train: { brakeType: "2" } }),
          journeySection({ origin: { primaryCode: "00103" }, train: { lengthMetres: 777, maxSpeedKmh: undefined } }),
        ],
      }),
    );
    const file = two.replace("777", "long").replace("<TrainWeight>", "<TrainWeight>331</TrainWeight>$&");
    const lineOf = (text) => file.slice(0, file.lastIndexOf(text)).split("\n").length;
    const data = "TrainRunningData/TrainRunningTechData";
    expect(faultsIn(file, "db-infrago").map(placedFaultWords)).toEqual([
      `${SECTION}[1]/${data}/TrainWeight, line ${lineOf(">331<")}: This is given twice, as “331” and as “330”. Keep one.`,
      `${SECTION}[1]/${data}/BrakeType, line ${lineOf("<BrakeType>2")}: ${english.faults.noBrake}`,
      `${SECTION}[2]/${data}/TrainMaxSpeed, line ${lineOf("<TrainCompositionJourneySection>")}: ${english.faults.requiredByReceiver}`,
      `${SECTION}[2]/${data}/TrainLength, line ${lineOf(">long<")}: “long” cannot be read. Expected: a whole number.`,
    ]);
  });

  it.each(
    [
      ["empty", " \n"],
      ["tooLarge", xml.padEnd(MOST_MESSAGE_BYTES)],
      ["foreignFile", "PK\x03\x04"],
      ["foreignFile", "Dear colleague, the train is ready."],
      ["doctype", xml.replace("?>", '?><!DOCTYPE x [<!ENTITY a "b">]>')],
      ["invalidBytes", Buffer.from(xml, "latin1")],
      ["unknownEncoding", xml.replace("UTF-8", "runes")],
      ["brokenXml", xml.slice(0, 900)],
      ["brokenXml", xml.replace("</Sender>", "")],
      ["brokenXml", xml.replace("Köln", "A & B")],
      ["tooDeep", "<a>".repeat(100)],
      ["tooDeep", `{"a":${"[".repeat(5000)}${"]".repeat(5000)}}`],
      ["brokenJson", '{"kind": }'],
      [
        "tooMany",
        xml.replace(
          "<TrainCompositionJourneySection>",
          `${`$&${"<LocoIdent/>".repeat(999)}</TrainCompositionJourneySection>`.repeat(11)}$&`,
        ),
      ],
      ["otherMessage", "<TrainReadyMessage/>"],
      ["severalMessages", "<a><TrainCompositionMessage/><TrainCompositionMessage/></a>"],
    ].map(([cause, file]) => ({ cause, file })),
  )("refuses a file as $cause", ({ cause, file }) => expect(causesIn(file)).toEqual([cause]));

  it("names the element of a fault in JSON too, and lists no more than 200", () => {
    const json = (wagons) => JSON.stringify(freightMessage({ sections: [journeySection({ wagons })] }));
    expect(faultsIn(json([{ ...message.sections[0].wagons[0], axles: 1 }]))).toEqual([
      {
        cause: "tooSmall",
        path: `${SECTION}[1]/WagonData[1]/WagonTechData/WagonNumberOfAxles`,
        field: "sections.0.wagons.0.axles",
        value: "1",
        expected: "2",
      },
    ]);
    expect(causesIn(json(Array(150).fill({}))).slice(199)).toEqual([
      expect.stringMatching(/^missing/),
      "tooManyFaults",
    ]);
  });
});

describe("reading CSV", () => {
  const FIRST_ROW = {
    "Message type": "3003",
    Sender: "9901",
    Recipient: "80",
    OperationalTrainNumber: "4711",
    OriginCountry: "nl",
    OriginCode: "621",
    OriginName: "Liège",
    OriginTime: "25.07.2024 8:05",
    DestinationCountry: "NL",
    DestinationCode: "57",
    ResponsibleRU: "9901",
    ResponsibleIM: "84",
    TrainType: "2",
    "TrainWeight (t)": "1.850",
    TrainLength: "540 m",
    TrainCC_System: "3, 19",
    MaxAxleWeight: "22,5",
    BrakeType: "p + mg",
    ExceptionalGaugingInd: "nee",
    WagonNumberFreight: "31 84 4950 001-0",
    WagonTrainPosition: "1",
    LengthOverBuffers: "1974",
    WagonNumberOfAxles: "4",
    WagonWeightEmpty: "20.000",
  };
  const sheet = (...rows) => {
    const headings = Object.keys(Object.assign({}, ...rows));
    return [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? ""))]
      .map((cells) => cells.join(";"))
      .join("\r\n");
  };
  const typed = (changes) => sheet({ ...FIRST_ROW, ...changes });

  it("takes a sheet as a person fills it in and a spreadsheet saves it", () => {
    const reading = read(
      Buffer.from(
        `sep=;\r\nTrain 4711\r\n\r\n${sheet({ ...FIRST_ROW, Remark: "x" }, { TractionType: "11", TractionMode: "31" })}\r\n;;;`,
        "latin1",
      ),
    );
    expect(reading.message).toMatchObject({
      recipient: "0080",
      sections: [
        {
          origin: { country: "NL", primaryCode: "00621", name: "Liège", time: "2024-07-25T08:05:00+02:00" },
          responsibleIm: "0084",
          train: {
            weightTonnes: 1850,
            lengthMetres: 540,
            protectionSystems: ["03", "19"],
            maxAxleLoadTonnes: 22.5,
            brakeType: "8",
            exceptionalGauging: false,
          },
          wagons: [{ number: "318449500010", emptyWeightKg: 20_000 }],
          locomotives: [{ tractionMode: "31" }],
        },
      ],
    });
    expect(reading.notices).toMatchObject([
      { cause: "unknownColumn", column: "Remark", line: 4 },
      { cause: "timeZoneAssumed", line: 5 },
    ]);
  });

  it.each(["25/07/2024 20:05", "7/25/24 8:05 PM", "25-jul-2024 20:05:00", "2024-07-25 20:05", "45498,8368055556"])(
    "reads the time %s",
    (OriginTime) => {
      expect(messageIn(typed({ OriginTime })).sections[0].origin.time).toBe("2024-07-25T20:05:00+02:00");
    },
  );

  it("takes the separators of thousands out of codes", () => {
    const file = typed({
      "Message type": "3.003",
      OperationalTrainNumber: "47.110",
      OriginCode: "14 421",
      TrainType: "2.0",
    });
    expect(messageIn(file)).toMatchObject({ trainNumber: "47110", sections: [{ origin: { primaryCode: "14421" } }] });
  });

  it("starts a section at each new origin, or by its number in any order of rows", () => {
    const origins = (file) => messageIn(file).sections.map(({ origin }) => origin.primaryCode);
    const next = { ...FIRST_ROW, OriginCode: "57", DestinationCode: "58" };
    expect(origins(sheet(FIRST_ROW, FIRST_ROW, next))).toEqual(["00621", "00057"]);
    expect(origins(sheet({ ...next, Section: "2" }, { ...FIRST_ROW, Section: "1" }))).toEqual(["00621", "00057"]);
  });

  it.each([
    ["ambiguousDate", "OriginTime", "01/02/2024 08:00"],
    ["wrongForm", "OriginTime", "25.07.2024"],
    ["roundedBySpreadsheet", "WagonNumberFreight", "3,18449E+11"],
    ["roundedBySpreadsheet", "TrainCC_System", "44,4"],
    ["wrongForm", "WagonNumberFreight", "4950001"],
    ["wrongForm", "TrainLength", "540,4"],
    ["ambiguousNumber", "TrainLength", "540,125"],
    ["ambiguousNumber", "WagonWeightEmpty", "20,000"],
    ["wrongForm", "ExceptionalGaugingInd", "perhaps"],
    ["missing", "TrainLength", ""],
    ["wrongForm", "Vehicle", "coach"],
  ])("finds %s in %s '%s', and names the cell", (cause, column, value) => {
    expect(faultsIn(typed({ [column]: value }))).toMatchObject([{ cause, column, line: 2 }]);
  });

  it("takes the manual's example", () => {
    const [, example] = /```csv\n([^`]+)```/.exec(readFileSync("docs/reference/messages.md", "utf8"));
    expect(faultsIn(example)).toEqual([]);
    expect(messageIn(example).sections.map(({ locomotives, wagons }) => [locomotives.length, wagons.length])).toEqual([
      [1, 2],
      [1, 0],
    ]);
  });

  it("refuses rows that contradict each other or have slipped", () => {
    expect(causesIn(sheet(FIRST_ROW, { TrainLength: "541" }))).toEqual(["repeated sections.0.train.lengthMetres"]);
    expect(causesIn(typed({ Vehicle: "wagon", TractionType: "11" }))).toEqual(["notOfThisRow"]);
    expect(causesIn(`${typed()};9`)).toEqual(["shiftedRow"]);
    expect(causesIn(typed({ "train length": "540" }))).toEqual(["repeatedColumn"]);
    expect(causesIn(typed({ OriginName: '"open' }))).toEqual(["brokenCsv"]);
  });
});

it("answers any damaged file with a message or with faults in words", () => {
  const files = [message, passengerMessage()].flatMap((one) => [xmlOf(one), writeMessageCsv(one), JSON.stringify(one)]);
  const splinter = fc.constantFrom(
    "",
    "0",
    "9",
    "-",
    ".",
    ",",
    ";",
    '"',
    "<",
    ">",
    "&",
    "\n",
    "\0",
    "é",
    "E+9",
    "null",
    "[]",
    "<a/>",
    "__proto__",
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(6), splinter), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(...files), damage, (file, cuts) => {
    const cut = (text, [at, length, more]) =>
      text.slice(0, at % text.length) + more + text.slice((at % text.length) + length);
    const reading = read(cuts.reduce(cut, file));
    const { faults, notices } = checkReading(reading, "db-infrago", { now });
    expect(reading.ok || faults.length > 0).toBe(true);
    for (const words of [...faults.map(placedFaultWords), ...notices.map(placedNoticeWords)])
      expect(words).not.toMatch(/composition\.\w|undefined|NaN/);
    if (faults.length === 0)
      expect(messageIn(xmlOf(reading.message, "3.4.1.0")).trainNumber).toBe(reading.message.trainNumber);
  });
  fc.assert(property, { seed: 4500, numRuns: 300 });
});

it("has words for every cause", () => {
  const remark = (cause) => ({
    cause,
    path: "/",
    value: cause === "identifierIgnored" ? "PA" : cause === "protectionIgnored" ? "03" : "1",
    expected: cause.match(/Ignored/) ? undefined : "3",
  });
  const all = [
    ...Object.keys(english.faults).map(remark).map(faultWords),
    ...Object.keys(english.notices).map(remark).map(noticeWords),
  ];
  expect(all.filter((words) => /composition\.\w|NaN|\{/.test(words))).toEqual([]);
});

describe("what must not be passed by", () => {
  const isOutOfGauge = (file) => hasExceptionalGauging(messageIn(file).sections[0]);
  const tag = (name, content) => `<${name}>${content}</${name}>`;

  it("restriction 63 puts a wagon out of gauge, whatever others it has", () => {
    const restricted = (...codes) =>
      xml.replace("<TotalLoadWeight>", `${codes.map((code) => tag("RestrictionsDueToLoadOrDamage", code)).join("")}$&`);
    expect([restricted("15", "63", "70"), restricted("15", "70")].map(isOutOfGauge)).toEqual([true, false]);
  });

  it.each([
    ["", true],
    [tag("ActiveRestriction", "true"), true],
    [tag("ActiveRestriction", "false"), false],
  ])("and a passenger unit, unless it is lifted: %s", (active, expected) => {
    const restrictions = [tag("TransportRestrictionCode", "39"), tag("TransportRestrictionCode", "63") + active];
    const all = restrictions.map((one) => tag("PassengerTransportRestriction", one)).join("");
    const file = xmlOf(passengerMessage()).replace("</UnitData>", `${tag("PassengerUnitRestriction", all)}$&`);
    expect(isOutOfGauge(file)).toBe(expected);
  });

  it.each([tag("Signature", tag("SignatureValue", "AAAA")), tag("EncryptedData", tag("CipherData", "AAAA"))])(
    "a seal refuses the message: %s",
    (seal) => expect(causesIn(xml.replace("<WagonData>", `${seal}$&`))).toEqual(["sealed"]),
  );

  it("a country in small letters, which the schema allows, is the same country", () => {
    expect(messageIn(withValue(xml, "CountryCodeISO", "de"))).toEqual(message);
  });
});
