import { expect, test } from "vitest";
import { parseDatasetId } from "@/lib/network/dataset-id";

test.each([
  ["NL-0084", "NL-0084"],
  ["nl-0084", "NL-0084"],
  ["hu-Hu55", "HU-Hu55"],
  ["NL 0084", null],
  ["", null],
])("the dataset id %j is %j", (text, id) => {
  expect(parseDatasetId(text)).toBe(id);
});
