import path from "node:path";
import { expect, test } from "vitest";
import { readInventory } from "@/lib/store/inventory-reader";
import { Store } from "@/lib/store/store";
import {
  NYA,
  platform,
  point,
  pointTrack,
  pointTunnel,
  section,
  siding,
  sidingTunnel,
  track,
  tunnel,
} from "../support/elements";
import { newRegister, publish, scratchFolder, withEnds } from "../support/register";

const AWKWARD = `'); DROP TABLE "Release"; -- \\ "x" \n\t 😀`;

const ELEMENTS = [
  section("A", "B", {
    line: AWKWARD,
    lengthKilometres: 0.1 + 0.2,
    spellings: { "SOLLength=0.3": "000.300" },
    validity: { start: "2020-01-01", end: "2099-12-31" },
    tracks: [
      track(
        {
          IPP_MaxSpeed: { value: "007", label: "", set: "null" },
          Unheard: { value: AWKWARD, locationPoints: [{ kilometre: "1.0", value: "x", latitude: "52" }] },
          ILL_GradProfile: ["+1(2)", "-1(1)"],
          CPE_Level: NYA,
        },
        { tunnels: [tunnel({ ITU_Length: 120 }, { id: null })] },
      ),
    ],
  }),
  point("A", {
    name: "1e3",
    position: { latitude: 52.123456789012344, longitude: 4.9 },
    tracks: [
      pointTrack(
        { ITP_NomGauge: 30 },
        { id: null, tunnels: [pointTunnel({ ITU_Length: 5 })], platforms: [platform({ IPL_Length: 400 })] },
      ),
    ],
    sidings: [siding({}, { tunnels: [sidingTunnel({ ITU_Length: 6 })] })],
  }),
  point("B"),
];

test("every element comes back as it went in", async () => {
  const register = newRegister();
  const { outcome } = await publish(register, ELEMENTS);
  const read = [];
  for await (const element of readInventory(register.store, outcome.release.inventoryId)) read.push(element);
  const stored = new Set(["ordinal", "completeness", "blocks"]);
  expect(JSON.parse(JSON.stringify(read, (key, value) => (stored.has(key) ? undefined : value)))).toEqual(ELEMENTS);
});

test("an analyst finds a parameter by its Table 1 number, however it was stated", async () => {
  const register = newRegister();
  const tracks = [track({ ECS_Volt: "DC30" }), track({ "1.1.1.2.2.1": "DC 3kV" }, { id: "2" })];
  await publish(register, withEnds([section("A", "B", { tracks })]));
  const rows = await register.store.database.$queryRaw`
    SELECT dataset, place, element_id, value FROM parameter_values WHERE table1 = '1.1.1.2.2.1' ORDER BY element_id`;
  expect(rows).toEqual([
    { dataset: "NL-0084", place: "L1: A - B", element_id: "1", value: "DC30" },
    { dataset: "NL-0084", place: "L1: A - B", element_id: "2", value: "DC 3kV" },
  ]);
});

test("the data folder may have any name", async () => {
  const store = new Store(path.join(scratchFolder(), "é 100% #1?", "register.db"));
  expect(await store.database.release.count()).toBe(0);
});
