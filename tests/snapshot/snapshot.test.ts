import { describe, expect, test } from "vitest";
import { sectionId } from "@/lib/network/sections";
import { NetworkCache } from "@/lib/snapshot/network-cache";
import { Register } from "@/lib/snapshot/register";
import { Store } from "@/lib/store/store";
import { point, pointTrack, section, stated, track } from "../support/elements";
import { newRegister, publish, route, withEnds } from "../support/register";
import { smallNetwork } from "../support/small-network";

describe("a register", () => {
  async function twoStates(options) {
    const register = newRegister(options);
    await publish(register, withEnds([section("NL1", "EU1"), point("EU1", { name: "Grens" })]));
    await publish(register, withEnds([section("EU1", "BE1"), point("EU1", { name: "Frontière" })]), { state: "BE" });
    return register;
  }

  test("joins states at a border point, which keeps both descriptions", async () => {
    const snapshot = await (await twoStates()).snapshot();
    expect(snapshot.network.point("EU1").descriptions.map((description) => description.stated.name)).toEqual([
      "Frontière",
      "Grens",
    ]);
    expect(route(snapshot, { from: "NL1", to: "BE1" }).releases.map(({ dataset }) => dataset)).toEqual([
      "NL-0084",
      "BE-0084",
    ]);
  });

  test("notices another connection's publication, and rebuilds only that dataset", async () => {
    const register = await twoStates();
    const before = await register.snapshot();
    await publish(new Register(new Store(register.store.location)), withEnds([section("NL2", "EU1")]));
    const after = await register.snapshot();
    expect([after.edition, Boolean(after.network.point("NL2")), Boolean(before.network.point("NL2"))]).toEqual([
      3,
      true,
      false,
    ]);
    expect(after.network.datasets[0]).toBe(before.network.datasets[0]);
  });

  test("shares the unchanged values of a dataset with its last release, and reads the changed ones", async () => {
    const register = newRegister();
    const valuesWith = async (speed) => {
      const tracks = [track({ IPP_MaxSpeed: speed, ECS_MaxTrainCurrent: 4000 })];
      await publish(register, withEnds([section("NL1", "NL2", { tracks })]));
      return (await register.snapshot()).network.sections[0].tracks[0].values;
    };
    const [before, after] = [await valuesWith(140), await valuesWith(100)];
    expect(after.energy).toBe(before.energy);
    expect([before, after].map(({ infrastructure }) => infrastructure.numbers("maxSpeed"))).toEqual([[140], [100]]);
  });

  test("has one network for all dates that it cannot tell apart", async () => {
    const register = await twoStates();
    const [first, second] = await Promise.all([
      register.snapshot({ date: "2020-01-01" }),
      register.snapshot({ date: "2030-01-01" }),
    ]);
    expect(first.network).toBe(second.network);
    expect([first.date, second.date]).toEqual(["2020-01-01", "2030-01-01"]);
  });

  test("keeps several networks, and only the last while memory is short", async () => {
    let short = false;
    const register = await twoStates({ isMemoryShort: () => short });
    const networkOf = async (edition) => (await register.snapshot({ edition })).network;
    const [first, second] = [await networkOf(1), await networkOf(2)];
    expect(await networkOf(1)).toBe(first);

    short = true;
    expect(await networkOf(2)).toBe(second);
    expect(await networkOf(2)).toBe(second);
    expect(await networkOf(1)).not.toBe(first);
  });

  test("lets go of the network that a publication replaces, and builds it again when it is cited", async () => {
    const register = await twoStates();
    const networkOf = async (edition) => (await register.snapshot({ edition })).network;
    const before = await networkOf(2);
    await publish(register, withEnds([section("NL2", "EU1")]));
    const after = await networkOf(3);
    const cited = await networkOf(2);
    expect(cited).not.toBe(before);
    expect(cited.points.map(({ id }) => id)).toEqual(before.points.map(({ id }) => id));
    expect(await networkOf(3)).toBe(after);
    expect(await networkOf(2)).toBe(cited);
  });

  test("builds the next network after one has failed", async () => {
    const register = await twoStates();
    const [release] = await register.releases();
    const loads = [() => Promise.reject(new Error("lost")), () => register.indexOf(release)];
    const cache = new NetworkCache(
      () => loads.shift()(),
      () => false,
    );
    const [failed, built] = [cache.get([release], "2024-01-01"), cache.get([release], "2024-01-01")];
    await expect(failed).rejects.toThrow("lost");
    expect((await built).network.points.map(({ id }) => id).sort()).toEqual(["EU1", "NL1"]);
  });

  test("is edition 0 while empty", async () => {
    expect(await newRegister().snapshot()).toMatchObject({ edition: 0, network: { points: [], sections: [] } });
  });
});

test("two entries for one place are one node with both tracks", async () => {
  const { network } = await smallNetwork([
    section("A", "B"),
    point("A", { tracks: [pointTrack()] }),
    point("A", { tracks: [pointTrack({}, { id: "2" })] }),
  ]);
  expect(network.points).toHaveLength(2);
  expect(network.point("A").descriptions.flatMap(({ tracks }) => tracks.map(({ id }) => id))).toEqual(["1", "2"]);
});

test("a point outside its state is drawn where it belongs, and keeps what was stated", async () => {
  const swapped = { latitude: 5.5, longitude: 52.5 };
  const { network } = await smallNetwork([
    section("A", "B"),
    point("A", { position: swapped }),
    point("B", { position: { latitude: 0, longitude: 0 } }),
  ]);
  expect(network.points.map(({ position }) => position.latitude)).toEqual([52.5, 52.5]);
  expect(network.point("A").descriptions[0].stated.position).toEqual(swapped);
});

test("a section's id needs no escaping, and no two sections share one", () => {
  const ids = [
    ["a~b", "c", "d"],
    ["a", "b~c", "d"],
    ["a.7eb", "c", "d"],
    ["Pärnu / 1", "..", "%"],
  ].map(([line, start, end]) => sectionId("EE-1", { line, start, end }));
  expect(new Set(ids).size).toBe(4);
  expect(ids.map(encodeURIComponent)).toEqual(ids);
});

describe("the place search", async () => {
  const names = {
    P1: "Győrszabadhegy",
    P2: "Győr-Gyárváros",
    P3: "Győr",
    P4: "Łódź Kaliska",
    P5: "Praha hl.n.",
    P6: "Praha-Hlubočepy",
    P7: "'s-Hertogenbosch",
    P8: "Gießen",
    P9: "Αθήνα",
    P10: "Roma Termini",
    P11: "Romedenne",
    P12: "Vienne",
    P13: "Wien Hbf",
  };
  const points = Object.entries(names).map(([id, name]) => point(id, { name }));
  const { network } = await smallNetwork([
    ...points,
    point("NLHT", { name: "Elsewhere", statements: stated({ OPTafTapCode: "NL00319" }) }),
  ]);

  test.each([
    ["gyor", ["P3", "P2", "P1"]],
    ["LODZ", ["P4"]],
    ["praha hl", ["P5", "P6"]],
    ["kaliska lodz", ["P4"]],
    ["s hertogenbosch", ["P7"]],
    ["giessen", ["P8"]],
    ["αθηνα", ["P9"]],
    ["Prague", ["P5", "P6"]],
    ["Praha hlavní nádraží", ["P5"]],
    ["Rome", ["P10", "P11"]],
    ["Vienne", ["P12", "P13"]],
    ["vienna hauptbahnhof", ["P13"]],
    ["nlht", ["NLHT"]],
    ["NL 00319", ["NLHT"]],
    ["00319", ["NLHT"]],
    ["%", []],
  ])("%s", (text, ids) => {
    expect(network.places.search(text).map(({ id }) => id)).toEqual(ids);
  });
});
