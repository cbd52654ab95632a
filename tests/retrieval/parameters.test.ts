import { describe, expect, it } from "vitest";
import { PARAMETERS } from "@/lib/catalogue/catalogue";
import { messages } from "@/lib/language/messages";
import { obligationWords } from "@/lib/language/parameter-words";
import {
  parameterAnswer,
  parameterById,
  parameterId,
  parameterSearchSchema,
  searchParameters,
  sourcesOf,
} from "@/lib/retrieval/parameters";

const found = (search) =>
  searchParameters(parameterSearchSchema.parse(search)).map(({ parameter }) => parameterId(parameter));

describe("the reference", () => {
  it("lists every parameter once, 158 of them from Table 1", () => {
    expect(new Set(found({})).size).toBe(PARAMETERS.length);
    expect(found({ vocabulary: "table1" })).toHaveLength(158);
  });

  it.each([
    [{ q: "permitted SPEED maximum" }, ["section-track.maxSpeed"]],
    [{ q: "1.1.1.1.2.4", vocabulary: "table1" }, ["section-track.loadCapability", "section-track.maxSpeed"]],
    [{ q: "ITU_Lenght", element: "section-tunnel" }, ["section-tunnel.tunnelLength"]],
    [{ q: "25 kV", element: "section-track" }, ["section-track.energySupply"]],
    [{ q: "dc40", element: "section-track" }, ["section-track.energySupply"]],
    [{ q: "ITP_NomGauge", tsi: "CCS" }, []],
    [{ q: "???" }, []],
  ])("answers %j", (search, ids) => {
    expect(found(search)).toEqual(ids);
  });

  it("does not take 1.1.1.3.8.1 for the start of 1.1.1.3.8.10", () => {
    expect(found({ q: "1.1.1.3.8.1" })).toContain("section-track.detectionSystem");
    expect(found({ q: "1.1.1.3.8.1" })).not.toContain("section-track.maxFlangeHeight");
  });

  it("words obligations by network type", () => {
    expect(obligationWords(parameterById("section-track.lineType"))).toBe(
      "Obligatory on conventional TEN lines and high-speed TEN lines.",
    );
  });

  it("has a sentence for every conversion, and finds each of its sources", () => {
    for (const parameter of PARAMETERS.filter(({ crosswalk }) => crosswalk)) {
      const { fit, from } = parameter.crosswalk;
      if (fit !== "same") expect(messages.crosswalk).toHaveProperty(parameter.key);
      expect(sourcesOf(parameter), parameter.key).toHaveLength(from?.length ?? 1);
    }
  });

  it("words every format, and gives null for a name that a parameter lacks", () => {
    const answers = PARAMETERS.map(parameterAnswer);
    expect(JSON.stringify(answers)).not.toMatch(/"reference\./);
    expect(answers.find(({ key }) => key === "section-track.lineType")).toMatchObject({
      table1: "1.1.1.1.2.1",
      xmlId: null,
      crosswalk: { fit: "none" },
    });
  });
});
