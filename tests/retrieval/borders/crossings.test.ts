import { expect, test } from "vitest";
import { bordersOf } from "@/lib/retrieval/borders/crossings";
import { point, section } from "../../support/elements";
import { newRegister, publish } from "../../support/register";
import { goodTrack } from "../../support/small-network";

const at = (id, latitude, longitude, fields = {}) => point(id, { position: { latitude, longitude }, ...fields });

test("border points are joined, near each other, one-sided, or lead out of the register", async () => {
  const register = newRegister();
  const linesFrom = (hub, ends, changes) => [
    hub,
    ...ends,
    ...ends.map(({ id }) => section(hub.id, id, { tracks: [goodTrack(changes)] })),
  ];
  const dutch = [at("EU1", 51.47, 4.45), at("EU2", 51.25, 5.56), at("EU4", 50.76, 5.7), at("EU5", 52.31, 7.04)];
  const belgian = [at("EU1", 51.474, 4.45, { name: "Other" }), at("EU3", 51.252, 5.56)];
  await publish(
    register,
    linesFrom(at("NLA", 52, 5), dutch, { ECS_VoltFreq: "AC10", CPO_LegacyTrainProtection: undefined }),
  );
  await publish(register, linesFrom(at("BEA", 50.85, 4.35), belgian, { ITP_NomGauge: 20 }), { state: "BE" });
  const snapshot = await register.snapshot();

  const { crossings } = await bordersOf(snapshot, {});
  expect(crossings.map(({ status, here, there, neighbour }) => [status, here.point, there?.point, neighbour])).toEqual([
    ["joined", "EU1", "EU1", "NL"],
    ["other-id", "EU3", "EU2", "NL"],
    ["one-sided", "EU4", undefined, "BE"],
    ["outside", "EU5", undefined, "DE"],
  ]);
  const [{ transitions, uncompared, disagreements }] = crossings;
  expect(transitions).toContainEqual(expect.objectContaining({ subject: "energy", kind: "change" }));
  expect(uncompared).toContain("protection");
  expect(disagreements).toEqual([
    { on: "position", metres: 445 },
    { on: "gauge", here: expect.stringContaining("1000"), there: expect.stringContaining("1435") },
    { on: "name" },
  ]);
  expect((await bordersOf(snapshot, { state: "BE" })).crossings).toHaveLength(3);
});

test("where three states meet, two near points beside a joined one lead into the third", async () => {
  const register = newRegister();
  const lineThrough = (...points) => [...points, section(points[0].id, points[1].id, { tracks: [goodTrack()] })];
  const joined = at("EU1", 49.552, 5.825);
  await publish(register, lineThrough(joined, at("EU2", 49.547, 5.813)), { state: "BE" });
  await publish(register, lineThrough(joined, at("EU3", 49.543, 5.811)), { state: "LU" });
  const { crossings } = await bordersOf(await register.snapshot(), {});
  expect(crossings.map(({ status, here, neighbour }) => [here.point, status, neighbour])).toEqual([
    ["EU2", "outside", "FR"],
    ["EU1", "joined", "LU"],
    ["EU3", "outside", "FR"],
  ]);
});
