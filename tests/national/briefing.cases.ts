import { expect, test } from "vitest";
import { EXAMPLE_TRAINS } from "@/lib/compatibility/example-trains";
import { briefingRequestSchema } from "@/lib/operations/briefing/request";
import { briefJourney } from "@/lib/operations/briefing/worded-briefing";
import { checkJourney } from "@/lib/undertakings/check-journey";

export default function cases(national) {
  async function brief(question) {
    const asked = briefingRequestSchema.parse({ prefer: "shortest", brakePosition: "P", ...question });
    const briefing = await briefJourney(await checkJourney(national.snapshot, asked, null), asked);
    return { ...briefing, of: (kind) => briefing.entries.filter((entry) => entry.kind === kind && !entry.minor) };
  }

  test("the Betuweroute is briefed with its separations at the file's kilometres", async () => {
    const { of, trains, gaps } = await brief({ from: "NLKFH", to: "EU00004", train: EXAMPLE_TRAINS.freight });
    expect([trains[0].data.category.name, gaps]).toEqual(["FP 3", []]);
    expect(of("protection").map(({ level }) => level)).toEqual(["2"]);
    expect(of("supply")).toMatchObject([
      { before: "DC 1.5kV", after: "AC 25kV-50Hz", place: { precision: "spot", from: { lineKilometre: 529.106 } } },
    ]);
    expect(of("separation").map(({ place, rules }) => [place.precision, place.from.lineKilometre, ...rules])).toEqual([
      ["spot", 529.106, "6.20", "6.21", "6.22"],
      ["spot", 33.142, "6.22"],
      ["spot", 60.424, "6.22"],
      ["spot", 80.277, "6.22"],
    ]);
    expect(of("tunnel").map(({ name }) => name)).toEqual([
      "Sophiatunnel",
      "Pannerdensch Kanaal Tunnel",
      "Zevenaar Tunnel",
    ]);
  });

  test("the HSL to Antwerp is briefed with its levels, its border, and each tunnel once", async () => {
    const via = ["NLHFD", "NLRTD", "BENDK"];
    const { of, ownRules } = await brief({ from: "NLASD", via, to: "BEFN", train: EXAMPLE_TRAINS.highSpeed });
    expect(of("protection").map(({ level }) => level)).toEqual(["NTC", "2", "NTC", "2", null]);
    expect(of("supply").map(({ after }) => after.split("-")[0])).toEqual([
      ...["DC 1.5kV", "AC 25kV", "DC 1.5kV", "AC 25kV", "DC 3kV"],
    ]);
    expect(of("no-data")).toMatchObject([{ topics: ["fallback"], place: { from: { point: { name: "Meer-Grens" } } } }]);
    expect(of("border")).toMatchObject([{ network: "GSM-R B (Belgium)", rules: ["7.3"] }]);
    expect(of("separation").at(-1)).toMatchObject({ place: { precision: "section" }, rules: ["6.20", "6.21", "6.22"] });
    const greenHeart = of("tunnel").filter(({ name }) => name === "Tunnel Groene Hart");
    expect(greenHeart.map(({ lengthMetres }) => lengthMetres)).toEqual([7668]);
    expect(ownRules.map(({ id }) => id)).toEqual(["NL-0084", "BE-0088", "undertaking"]);
  });
}
