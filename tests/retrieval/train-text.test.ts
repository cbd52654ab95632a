import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { trainSchema } from "@/lib/compatibility/train";
import { trainRows } from "@/lib/language/train-words";
import { readTrain, trainText } from "@/lib/retrieval/routes/train-text";

const composed = {
  name: "Möwe → Győr",
  vehicles: [EXAMPLE_TRAINS.freight, { name: "Wagon", hauled: true, count: 20 }],
};

test("an example is its id, a short train stays readable, and a long one is packed", () => {
  expect(trainText(trainSchema.parse(EXAMPLE_TRAINS.freight))).toBe("freight");
  expect(trainText({ maxSpeed: 100, gauge: "G1" })).toBe('{"gauge":"G1","maxSpeed":100}');
  expect(trainText(composed)).toMatch(/^z\.[\w-]+$/);
  expect(readTrain(trainText(composed))).toEqual([composed, []]);
});

test.each([
  ["cut short", trainText(composed).slice(0, -20)],
  ["no base64", "z.%%%"],
  ["far too large", `z.${deflateRawSync(`{}${" ".repeat(1_000_000)}`).toString("base64url")}`],
])("a packed train that is %s is refused", (_name, text) => {
  expect(readTrain(text)).toEqual([null, [{ field: "train", message: expect.stringMatching(/cut short or damaged/) }]]);
});

test("a faulty value is named, and the sound ones are kept", () => {
  const [train, problems] = readTrain('{"maxSpeed":100,"vehicles":[{"count":0}]}');
  expect([train, problems.map(({ field }) => field)]).toEqual([{ maxSpeed: 100 }, ["train.vehicles.0.count"]]);
});

test("a train in words has labels and units, and tells none from not stated", () => {
  const vehicle = {
    count: 2,
    wheelsetGauges: [1435],
    classB: [],
    eddyBrake: { fitted: false },
    restrictions: [{ state: "EL", values: { minCurveRadius: 140 } }],
  };
  expect(trainRows({ length: 89.66, vehicles: [vehicle] }).map(({ label, value }) => `${label}|${value}`)).toEqual([
    "The whole train|",
    "Length|89.66 m",
    "2 × Vehicle 1|",
    "Part in the train|Leading, working",
    "Wheelset gauges|1435 mm",
    "Class B systems|None",
    "Eddy current brake|Not fitted",
    "Restriction in Greece|Minimum curve radius: 140 m",
  ]);
});
