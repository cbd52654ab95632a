import { beforeAll, describe, expect, it } from "vitest";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { generateNetwork } from "@/lib/demonstration/generate";
import { DEMONSTRATION_JOURNEYS } from "@/lib/demonstration/journeys";
import { newRegister, publish, route } from "@/tests/support/register";

const register = newRegister();
const published = [];

beforeAll(async () => {
  for (const { state, effectiveFrom, elements } of generateNetwork()) {
    published.push(await publish(register, elements(), { state, published: effectiveFrom }));
  }
});

it("publishes every release", () => {
  expect(published.map(({ outcome }) => outcome.status)).toEqual(Array(21).fill("published"));
});

describe.each(["2025-03-01", "2040-01-01"])("on %s", (date) => {
  it.each(DEMONSTRATION_JOURNEYS)("$from to $to is $verdict for $train", async ({ from, to, train, ...shown }) => {
    const snapshot = await register.snapshot({ date });
    const checked = route(snapshot, { from, to, train: EXAMPLE_TRAINS[train] });
    expect(checked.verdict).toBe(shown.verdict);
    expect(checked.lengthMetres > route(snapshot, { from, to }).lengthMetres).toBe(shown.detour ?? false);
  });
});

it("lets an electric train onto a line from the day of its electrification", async () => {
  const [arnhem, venlo] = ["NLDEMO012", "NLDEMO016"];
  const question = { from: arnhem, to: venlo, prefer: "shortest", train: EXAMPLE_TRAINS.domestic };
  const verdictOn = async (date) => route(await register.snapshot({ date }), question).verdict;
  expect([await verdictOn("2024-12-31"), await verdictOn("2025-01-01")]).toEqual(["incompatible", "compatible"]);
});
