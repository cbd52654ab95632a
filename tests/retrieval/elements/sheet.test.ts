import { describe, expect, it } from "vitest";
import { sectionId } from "@/lib/network/sections";
import { countFindings } from "@/lib/retrieval/elements/description";
import { mainValue } from "@/lib/retrieval/elements/main-values";
import { lookUpSection } from "@/lib/retrieval/elements/section";
import { sheetOf } from "@/lib/retrieval/elements/sheet";
import { NA, NYA, section, track } from "@/tests/support/elements";
import { snapshotOf } from "@/tests/support/register";

async function tracksWith(...values) {
  const stated = section("NLA", "NLB", { tracks: values.map((one, index) => track(one, { id: String(index + 1) })) });
  const { found } = await lookUpSection(await snapshotOf([stated]), sectionId("NL-0084", stated));
  const sheet = sheetOf("section-track", found.descriptions[0].members);
  const row = (key, title) =>
    sheet.groups
      .filter((group) => !title || group.title === title)
      .flatMap(({ rows }) => rows)
      .find(({ parameter, name }) => (parameter?.key ?? name) === key);
  const texts = (key, title) => row(key, title).cells.map(({ lines }) => lines.map(({ text }) => text).join(" | "));
  return { found, sheet, row, texts };
}

describe("tracks side by side", () => {
  it("tells the four states apart, and marks the gaps", async () => {
    const { row, texts } = await tracksWith(
      { ITP_CantDeficiency: "+130" },
      { ITP_CantDeficiency: NA },
      { ITP_CantDeficiency: NYA },
      {},
    );
    expect(texts("cantDeficiency")).toEqual(["130 mm", "Not applicable", "Not yet available", "Not stated"]);
    expect(row("maxSpeed").cells.map(({ gap }) => gap)).toEqual([true, true, true, true]);
  });

  it("marks a difference, but not another order of the same values", async () => {
    const { row } = await tracksWith(
      { IPP_MaxSpeed: 100, ILL_Gauging: [10, 20] },
      { IPP_MaxSpeed: 120, ILL_Gauging: [20, 10] },
    );
    expect([row("maxSpeed").differs, row("gauging").differs]).toEqual([true, false]);
  });

  it("marks gradient profiles that differ only in their places", async () => {
    const { row } = await tracksWith({ ILL_GradProfile: ["1(0)", "2(3)"] }, { ILL_GradProfile: ["1(0)", "2(4)"] });
    expect(row("gradientProfile").differs).toBe(true);
  });

  it.each([
    ["trackGauge", { ITP_NomGauge: 30 }, "1435 mm"],
    ["loadCapability", { IPP_LoadCap: "90 100" }, "D4 at 100 km/h"],
    ["loadCapability", { "1.1.1.1.2.3": "C3-80" }, "C3 at 80 km/h"],
    ["etcsLevel", { CPE_Level: 10 }, "No ETCS"],
    ["runningDirection", {}, "Both directions"],
    ["raisedPantographs", { EPA_NumRaisedSpeed: "2 200 160" }, "2 raised, 200 m apart, at 160 km/h"],
    ["gauging", { ILL_Gauging: { value: "500", label: "W6" } }, "other: W6"],
    ["maxSpeed", { IPP_MaxSpeed: 0 }, "“0 km/h” (not usable)"],
    ["trackGauge", { ITP_NomGauge: 999 }, "“999” (not usable)"],
    ["XYZ_Colour", { XYZ_Colour: { value: "007", label: "green" } }, "007 (green)"],
  ])("words %s given as %j", async (key, values, text) => {
    expect((await tracksWith(values)).texts(key)).toEqual([text]);
  });

  it("marks what is derived, and what is approximate", async () => {
    const { row } = await tracksWith({ ILL_Gauging: [10, 20], IPP_LineCat: 40 });
    expect(row("interoperableGauge").cells[0].lines).toMatchObject([{ text: "GB", mark: "derived" }]);
    expect(row("trafficType").cells[0].lines).toMatchObject([{ text: "Passenger", mark: "approximate" }]);
  });

  it("keeps the values of one Set together, whatever its name", async () => {
    const system = (set, voltage, current) => ({
      type: { set, value: "10" },
      voltage: { set, value: voltage },
      current: { set, value: current },
    });
    const energy = (...systems) => ({
      ECS_SystemType: systems.map(({ type }) => type),
      ECS_VoltFreq: systems.map(({ voltage }) => voltage),
      ECS_MaxTrainCurrent: systems.map(({ current }) => current).reverse(),
    });
    const { texts } = await tracksWith(
      energy(system("a", "DC40", "4000"), system("b", "AC10", "500")),
      energy(system("a", "AC10", "600")),
    );
    expect(texts("energySupply", "Energy system 1")).toEqual(["AC 25kV-50Hz", "AC 25kV-50Hz"]);
    expect(texts("maxTrainCurrent", "Energy system 1")).toEqual(["500 A", "600 A"]);
    expect(texts("maxTrainCurrent", "Energy system 2")).toEqual(["4,000 A", "No such system is stated"]);
  });

  it("links web addresses only", async () => {
    const addresses = ["https://example.org/a.pdf", "javascript:alert(1)", "file:///rules.pdf", "//example.org"];
    const { row } = await tracksWith(
      ...addresses.map((address) => ({ "1.1.1.1.4.3": `Y ${address}`, ILL_GaugeCheckDocRef: address })),
    );
    for (const key of ["conicityLimits", "gaugeCheckDocRef"])
      expect(row(key).cells.map(({ lines }) => lines[0].href)).toEqual([addresses[0], undefined, undefined, undefined]);
  });

  it("shows location points and warnings beside their value", async () => {
    const locationPoints = [{ kilometre: "3.5", value: "80" }];
    const { row } = await tracksWith({ IPP_MaxSpeed: { value: "120", locationPoints }, ECS_Volt: "DC30" });
    expect(row("maxSpeed").cells[0].lines[0].locationPoints).toEqual(["km 3.50: 80 km/h"]);
    expect(row("energySupply").cells[0].warnings.map(({ detail }) => detail)).toContain(
      "ECS_Volt is read as ECS_VoltFreq.",
    );
  });

  it("sets apart what the XML cannot carry, folds the rest that is absent, and counts the gaps that it shows", async () => {
    const { found, sheet, row } = await tracksWith({});
    expect(sheet.beyondXml.map(({ key }) => key)).toContain("conicityLimits");
    expect(sheet.absent.map(({ key }) => key)).toContain("quietRoute");
    expect([row("conicityLimits"), row("quietRoute")]).toEqual([undefined, undefined]);
    const shown = sheet.groups.flatMap(({ rows }) => rows).filter(({ cells }) => cells[0].gap);
    expect(countFindings(found.descriptions)).toMatchObject({
      gaps: shown.length,
      gapsBeyondXml: sheet.beyondXml.length,
    });
  });

  it("does not let one track's value speak for a track without one", async () => {
    const { found } = await tracksWith({ IPP_MaxSpeed: 160 }, { IPP_MaxSpeed: NYA }, { IPP_MaxSpeed: 160 });
    expect(mainValue(found.section, "speed").map(({ text }) => text)).toEqual(["160 km/h", "Not yet available"]);
  });
});
