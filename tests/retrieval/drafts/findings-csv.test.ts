import { expect, test } from "vitest";
import { findingsCsv } from "@/lib/retrieval/drafts/findings-csv";

test("a value holds no formula for a spreadsheet that splits at semicolons", async () => {
  const finding = { rule: "unreadable-number", severity: "error", value: "a;=1+1", message: "=2+2" };
  let csv = "";
  for await (const piece of findingsCsv({ all: () => [[finding]] }, {})) csv += piece;
  expect(csv).toContain(`,"a;=1+1",'=2+2,`);
});
