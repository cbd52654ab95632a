import { describe, expect, test } from "vitest";
import { Batches } from "@/lib/releases/batches";
import { importDelivery } from "@/lib/releases/import-delivery";
import { stagingIn } from "@/lib/releases/staging";
import { clearLeftovers, LeaseLost } from "@/lib/store/import-jobs";
import { point, section, track } from "../support/elements";
import { deliveryOf, newRegister, publish, withEnds } from "../support/register";

const line = (speed, fields = {}) =>
  withEnds([section("A", "B", { tracks: [track({ IPP_MaxSpeed: speed })], ...fields })]);

async function speedOn(register, asOf) {
  const { network } = await register.snapshot(asOf);
  return network.sections[0].tracks[0].values.infrastructure.numbers("maxSpeed")[0];
}

async function rowCounts({ store: { database } }) {
  const models = [
    "release",
    "inventory",
    "sectionOfLine",
    "sectionTrack",
    "operationalPoint",
    "valueBlock",
    "parameterValue",
  ];
  return Object.fromEntries(await Promise.all(models.map(async (model) => [model, await database[model].count()])));
}

describe("a dataset", () => {
  test("is named after the state and the manager with the most sections", async () => {
    const sections = [
      section("A", "B", { manager: "0001" }),
      section("B", "C", { manager: "HU55" }),
      section("C", "D", { manager: "HU55" }),
    ];
    expect((await publish(newRegister(), withEnds(sections), { state: "HU" })).dataset).toBe("HU-HU55");
  });

  test("is replaced by its own file only", async () => {
    const register = newRegister();
    await publish(register, line(100));
    await publish(register, withEnds([section("B", "C", { manager: "0099" })]));
    await publish(register, withEnds([section("A", "D")]));
    const { network, edition } = await register.snapshot();
    expect([edition, ...network.sections.map(({ id }) => id)]).toEqual([3, "NL-0084~L1~A~D", "NL-0099~L1~B~C"]);
  });

  test("is not made over another's sections unless it is named", async () => {
    const register = newRegister();
    await publish(register, line(100));
    const renamed = line(120, { manager: "0099" });
    expect((await publish(register, renamed)).outcome).toEqual({
      status: "refused",
      objection: { cause: "overlaps", dataset: "NL-0099", other: "NL-0084" },
    });
    expect((await publish(register, renamed, { dataset: "NL-0084" })).outcome.release).toMatchObject({
      dataset: "NL-0084",
      edition: 2,
    });
  });

  test("is not made under another state's code", async () => {
    expect((await publish(newRegister(), line(100), { dataset: "BE-0088" })).outcome.objection.cause).toBe(
      "other-state",
    );
  });

  test("keeps its state", async () => {
    const register = newRegister();
    await publish(register, line(100));
    expect((await publish(register, line(100), { state: "BE", dataset: "NL-0084" })).outcome.objection.cause).toBe(
      "other-state",
    );
  });

  test("is emptied only when that is asked for", async () => {
    const register = newRegister();
    await publish(register, line(100));
    expect((await publish(register, [], { dataset: "NL-0084" })).outcome.status).toBe("empty");
    expect((await publish(register, [point("A")], { dataset: "NL-0084" })).outcome.objection.cause).toBe("would-empty");
    expect(await speedOn(register)).toBe(100);
    await publish(register, [], { dataset: "NL-0084", allowEmpty: true });
    expect((await register.snapshot()).network.sections).toEqual([]);
    expect(await speedOn(register, { edition: 1 })).toBe(100);
  });
});

describe("releases", () => {
  test("a file that changes nothing makes none, in whatever order it stands", async () => {
    const register = newRegister();
    await publish(register, withEnds([section("A", "B", { tracks: [track({ IPP_MaxSpeed: 80, ITP_NomGauge: 30 })] })]));
    const before = await rowCounts(register);
    const again = await publish(
      register,
      withEnds([section("A", "B", { tracks: [track({ ITP_NomGauge: 30, IPP_MaxSpeed: 80 })] })]).reverse(),
    );
    expect(again.outcome.status).toBe("unchanged");
    expect(await rowCounts(register)).toEqual(before);
  });

  test("share their blocks of values", async () => {
    const register = newRegister();
    await publish(register, line(100));
    const before = await rowCounts(register);
    await publish(register, line(100, { lengthKilometres: 11 }));
    expect(await rowCounts(register)).toMatchObject({
      release: 2,
      valueBlock: before.valueBlock,
      parameterValue: before.parameterValue,
    });
  });

  test("edition and date choose among them", async () => {
    const register = newRegister();
    for (const [speed, published] of [
      [60, "2020-01-01"],
      [70, "2020-01-01"],
      [90, "2022-01-01"],
      [80, "2021-01-01"],
    ]) {
      await publish(register, line(speed), { published });
    }
    const asked = [
      { date: "2019-01-01" },
      { date: "2019-01-01", edition: 1 },
      { date: "2021-12-31" },
      { date: "2021-12-31", edition: 3 },
      { date: "2022-01-01" },
    ];
    expect(await Promise.all(asked.map((asOf) => speedOn(register, asOf)))).toEqual([70, 60, 80, 70, 90]);
    await expect(register.snapshot({ edition: 5 })).rejects.toMatchObject({ cause: "unknown-edition" });
  });

  test("an earlier file can be filled in, even if it equals the first", async () => {
    const register = newRegister();
    await publish(register, line(100), { published: "2022-01-01" });
    const { outcome } = await publish(register, line(60), { published: "2020-01-01" });
    expect(outcome.until.edition).toBe(1);
    expect((await publish(register, line(100), { published: "2021-01-01" })).outcome.status).toBe("published");
  });
});

describe("the register stays as it was", () => {
  const many = withEnds(
    Array.from({ length: 1500 }, (_, index) =>
      section(`P${index}`, `P${index + 1}`, { tracks: [track({ IPP_MaxSpeed: index })] }),
    ),
  );

  async function* breakingOff() {
    yield* deliveryOf(many);
    throw new Error("cut off");
  }

  test.each([
    ["after an error in the data", (register) => publish(register, [...many, section("P1", "nowhere")])],
    ["after gaps, when strict", (register) => publish(register, many, { strict: true })],
    [
      "after a file that breaks off",
      (register) =>
        expect(importDelivery(stagingIn(register.store), "cut.xml", breakingOff())).rejects.toThrow("cut off"),
    ],
    [
      "after an error in the file's other state",
      (register) =>
        importDelivery(stagingIn(register.store), "two.xml", [
          ...deliveryOf(many),
          ...deliveryOf([section("X", "Y")], "BE"),
        ]),
    ],
  ])("%s", async (_, attempt) => {
    const register = newRegister();
    await publish(register, line(100));
    const before = await rowCounts(register);
    await attempt(register);
    expect(await rowCounts(register)).toEqual(before);
  });

  test("when another release lands during the import", async () => {
    const register = newRegister();
    await publish(register, line(100));
    async function* overtaken() {
      yield* deliveryOf(line(60));
      await publish(register, line(120));
    }
    const [{ outcome }] = await importDelivery(stagingIn(register.store), "slow.xml", overtaken());
    expect(outcome.objection.cause).toBe("moved-on");
    expect(await speedOn(register)).toBe(120);
  });

  test("after a crash, once its lease has ended, and not before", async () => {
    const register = newRegister();
    await publish(register, line(100));
    const before = await rowCounts(register);
    const [staging, batches] = [stagingIn(register.store), new Batches()];
    for (const element of many) batches.add(element, { required: 0, met: 0 });
    await staging.begin("crashed.xml");
    await staging.stage(0, batches.take());
    await clearLeftovers(register.store);
    expect((await rowCounts(register)).sectionOfLine).toBeGreaterThan(before.sectionOfLine);
    expect((await register.snapshot()).network.sections).toHaveLength(1);

    await register.store.database.importJob.updateMany({
      where: { source: "crashed.xml" },
      data: { leaseUntil: new Date(Date.now() - 1000) },
    });
    await clearLeftovers(register.store);
    expect(await rowCounts(register)).toEqual(before);
    await expect(staging.stage(0, batches.take())).rejects.toThrow(LeaseLost);
  });
});
