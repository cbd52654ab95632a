import { expect, test } from "vitest";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { trainSchema } from "@/lib/compatibility/train";
import { fieldProblems } from "@/lib/language/problem-words";

test.each(Object.entries(EXAMPLE_TRAINS))("the example %s is a valid train", (_, train) => {
  expect(trainSchema.parse(train)).toEqual(train);
});

test("labels are read in any case and spacing", () => {
  const train = { energySystems: ["dc 1.5 kV"], pantographs: [{ head: "1950 mm (type 2)" }], classB: ["TVM430"] };
  expect(trainSchema.parse(train)).toEqual({
    energySystems: ["DC 1.5kV"],
    pantographs: [{ head: "1950 mm (Type2)" }],
    classB: ["TVM 430"],
  });
});

test.each([
  ["railInclinations", ["1:40"], ["1/40"]],
  ["simNetwork", "GSM-R NL", "GSM-R NL (Netherlands)"],
  ["simNetwork", "de", "GSM-R D (Germany)"],
  ["bearingMonitoring", true, "detectable"],
  ["temperatureRange", "T1 (-25 to +40)", "T1"],
  ["etcsBaseline", "3", "baseline 3"],
  ["detectionTypes", ["axle counter"], ["wheel detector"]],
  ["energySystems", ["25 kV AC"], ["AC 25kV-50Hz"]],
])("%s may be written %j", (field, written, read) => {
  expect(trainSchema.parse({ [field]: written })).toEqual({ [field]: read });
});

test("a valid train is left as it is", () => {
  const train = { length: 650, areaOfUse: ["NL", "BE"], magneticBrake: { fitted: true, canBeIsolated: true } };
  expect(trainSchema.parse(train)).toEqual(train);
});

test.each([
  [{ selfpowered: true }, "selfpowered", /no such field/],
  [{ energySystems: ["25kV"] }, "energySystems.0", /AC 25kV-50Hz/],
  [{ maxSpeed: -1 }, "maxSpeed", />0/],
  [{ selfPowered: "no" }, "selfPowered", /boolean/],
])("%j is refused by field", (train, field, message) => {
  expect(fieldProblems(trainSchema.safeParse(train).error)).toEqual([
    { field, message: expect.stringMatching(message) },
  ]);
});
