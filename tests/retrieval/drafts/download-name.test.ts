import { expect, test } from "vitest";
import { downloadName, revisionSeenBy } from "@/lib/retrieval/drafts/download-name";

const draft = { id: "1a2b3c4d-0000", dataset: "NL-0084", revision: 12, edits: [] };
const name = `${downloadName(draft)}.xlsx`;
const edit = (revision, action, madeBy = "me") => ({ revision, madeBy, summary: { action, subject: name, count: 1 } });

test("a file's name gives the revision of its download, for that draft alone", () => {
  expect(revisionSeenBy(name, draft, "me")).toBe(12);
  expect(revisionSeenBy(`Copy of ${downloadName(draft)} (1).csv`, draft, "me")).toBe(12);
  expect(revisionSeenBy(name, { ...draft, id: "ffffffff-0000" }, "me")).toBe(0);
  expect(revisionSeenBy("speeds.xlsx", draft, "me")).toBe(0);
});

test("a file does not conflict with its own earlier upload, but with anything else that came later", () => {
  const seen = (...edits) => revisionSeenBy(name, { ...draft, edits: edits.reverse() }, "me");
  expect(seen(edit(12, "mend"), edit(13, "file"), edit(14, "file"))).toBe(14);
  expect(seen(edit(13, "file"), edit(14, "mend"), edit(15, "file"))).toBe(13);
  expect(seen(edit(13, "file", "a colleague"))).toBe(12);
});
