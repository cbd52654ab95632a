import { expect, test } from "vitest";
import { EXAMPLES } from "@/lib/retrieval/search/examples";
import { offersFor } from "@/lib/retrieval/search/offers";
import { searchSchema, searchTextSchema } from "@/lib/retrieval/search/question";
import { is, problemsOf } from "./searching";

const nested = (depth) => (depth === 0 ? is("maxSpeed", "=", 1) : { or: [nested(depth - 1)] });

test.each([
  [{ element: "bridge" }, "element", "section-track"],
  [{ state: "Belgium" }, "state", "two letters"],
  [{ network: "core" }, "network", "off-TEN"],
  [{ area: [[5, 52]] }, "area", "2"],
  [{ columns: ["colour"] }, "columns.0", "colour"],
  [{ sort: "-colour" }, "sort", "colour"],
  [{ where: [is("colour", "=", 1)] }, "where.0.parameter", "colour"],
  [{ where: [is("maxSpeed", "~", 1)] }, "where.0.op", "between"],
  [{ where: [is("maxSpeed", ">", "fast")] }, "where.0.value", "not a number"],
  [{ where: [is("maxSpeed", ">", null)] }, "where.0.value", "Give a text"],
  [{ where: [{ parameter: "maxSpeed", op: ">" }] }, "where.0.value", "Give a value"],
  [{ where: [is("maxSpeed", "between", [1])] }, "where.0.value", "two values"],
  [{ where: [is("IPP_LoadCap", ">", "D4")] }, "where.0.op", "no order"],
  [{ where: [{ or: [is("ECS_VoltFreq", "in", ["DC 3kV", "steam"])] }] }, "where.0.or.0.value.1", "AC 25kV-50Hz"],
  [{ where: [{ parameter: "maxSpeed", is: "lost" }] }, "where.0.is", "not-yet-available"],
  [{ where: [{ parameter: "maxSpeed", or: [] }] }, "where.0.or", "four forms"],
  [{ where: [{}] }, "where.0.parameter", "four forms"],
  [{ where: [nested(9)] }, "where.0.or.0.or.0.or.0.or.0.or.0.or.0", "too deeply"],
  [{ where: Array(61).fill(nested(0)) }, "where", "at most 60"],
])("bad question %#: %s", (body, field, text) => {
  expect(problemsOf({ element: "section-track", ...body })).toEqual([
    { field, message: expect.stringContaining(text) },
  ]);
});

test("an address that was cut short is refused", () => {
  expect(searchTextSchema.safeParse('{"element":"po').error.issues).toMatchObject([{ code: "custom", path: [] }]);
});

test.each(EXAMPLES)("the example $name is a valid search", ({ search }) => {
  expect(searchSchema.safeParse(search).error).toBeUndefined();
});

test("a parameter is offered by its name, its number or one of its values, the nearest first", () => {
  expect(offersFor("point", "platform height")[0].id).toBe("platform.platformHeight");
  expect(offersFor("point", "1.1.1.2.2.1")[0].id).toBe("section-track.energySupply");
  expect(offersFor("section", "25 kv")[0].id).toBe("section-track.energySupply");
  expect(offersFor("point", "etcs level")[0].id).toBe("point-track.etcsLevel");
});
