import { expect, test } from "vitest";
import { readTrain } from "@/lib/retrieval/routes/train-text";
import {
  addToFleet,
  findInFleet,
  fleetEntrySchema,
  listFleet,
  removeFromFleet,
  replaceInFleet,
} from "@/lib/undertakings/fleet";
import { newRegister } from "../support/register";

const [ours, theirs] = ["1084", "2180"].map((company) => ({ company, email: `${company}@example.org` }));
const wagon = { kind: "vehicle", name: "Wagon", content: { hauled: true, lineCategory: "D4" } };

test("a company alone sees, changes and removes its entries", async () => {
  const { store } = newRegister();
  const added = await addToFleet(store, ours, wagon);
  expect(readTrain(added.trainText)[0]).toEqual({ name: "Wagon", vehicles: [{ name: "Wagon", ...wagon.content }] });

  expect(await listFleet(store, theirs.company)).toEqual([]);
  expect(await findInFleet(store, theirs.company, added.id)).toBeNull();
  expect(await replaceInFleet(store, theirs, added.id, { ...wagon, name: "Taken" })).toBeNull();
  expect(await removeFromFleet(store, theirs.company, added.id)).toBe(false);
  expect(await listFleet(store, ours.company)).toEqual([added]);

  await replaceInFleet(store, ours, added.id, { ...wagon, name: "Tank wagon" });
  expect((await findInFleet(store, ours.company, added.id)).name).toBe("Tank wagon");
  expect(await removeFromFleet(store, ours.company, added.id)).toBe(true);
  expect(await listFleet(store, ours.company)).toEqual([]);
});

test("a wrong value is named", () => {
  const { error } = fleetEntrySchema.safeParse({ ...wagon, content: { lineCategory: "Z9" } });
  expect(error.issues[0].path).toEqual(["content", "lineCategory"]);
});
