/** Checks run in the built command's own processes, as they do in the portal. */
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { beginDraft, checkDraft, uploadIntoDraft } from "@/lib/drafts/begin-draft";
import { bringUpToDate } from "@/lib/drafts/bring-up-to-date";
import { discardDraft, publishDraft, returnDraft, submitDraft } from "@/lib/drafts/decide-draft";
import { draftFor } from "@/lib/drafts/draft-access";
import { draftContent } from "@/lib/drafts/draft-content";
import { viewOf } from "@/lib/drafts/draft-view";
import { editDraft, undoEdit } from "@/lib/drafts/edit-draft";
import { rescheduleDraft } from "@/lib/drafts/reschedule-draft";
import { uploadPath } from "@/lib/drafts/uploads";
import { writeRinfXml } from "@/lib/formats/rinf-xml/write";
import { elementKey } from "@/lib/network/draft";
import { listFindings } from "@/lib/store/draft-findings";
import { updateDraft } from "@/lib/store/drafts";
import { clearLeftovers } from "@/lib/store/import-jobs";
import { Store } from "@/lib/store/store";
import { NYA, section, track } from "../support/elements";
import { newRegister, publish, withEnds } from "../support/register";

const dataset = "NL-0084";
const editor = { email: "editor@example.org", role: "editor", datasets: [dataset], state: null };
const colleague = { ...editor, email: "colleague@example.org" };
const approver = { email: "approver@example.org", role: "approver", datasets: [], state: "NL" };

const between = (start, end, speed) =>
  section(start, end, { tracks: [track(speed === undefined ? {} : { IPP_MaxSpeed: speed })] });
const line = (first = 100, second = 100) => withEnds([between("A", "B", first), between("B", "C", second)]);
const change =
  (element, more = {}) =>
  () => ({
    summary: { action: "test", subject: "", count: 1 },
    changes: new Map([[elementKey(dataset, element), [element]]]),
    ...more,
  });
const speedsIn = ({ sections }) => [...sections.values()].map(([{ tracks }]) => tracks[0].statements[0]?.value);
const causeOf = (promise) =>
  promise.then(
    () => "done",
    (error) => error.cause ?? error,
  );

async function fileOf(elements, state = "NL", cut = (text) => text) {
  let text = "";
  for await (const piece of writeRinfXml({ state, version: "1" }, elements)) text += piece;
  const bytes = Buffer.from(cut(text));
  return { name: "update.xml", bytes: [bytes], size: bytes.length };
}

async function setUp() {
  const register = newRegister();
  await publish(register, line());
  const { store } = register;
  const view = async ({ id }) => viewOf(store, editor, await draftFor(store, editor, id));
  const checked = (draft) =>
    vi.waitUntil(() => view(draft).then((now) => now.status !== "checking" && now), { timeout: 90_000, interval: 100 });
  const published = async () => speedsIn((await register.snapshot()).releases[0]);
  const contentOf = async ({ id }) => speedsIn(await draftContent(store, await draftFor(store, editor, id)));
  return {
    register,
    store,
    checked,
    published,
    contentOf,
    begin: (more = {}) => beginDraft(store, editor, { dataset, ...more }),
  };
}

describe("a draft from a file", () => {
  test("is checked, submitted, returned and published, and only then seen", async () => {
    const { store, begin, checked, published } = await setUp();
    const draft = await begin({ file: await fileOf(line(0, 80)) });
    expect(await checked(draft)).toMatchObject({
      status: "ready",
      check: { counts: { sections: 2 }, unchanged: false, removal: { large: false } },
    });
    const fresh = await listFindings(store, draft.id, { inherited: false }, { limit: 100 });
    expect(new Set(fresh.map(({ finding }) => `${finding.rule} ${finding.element.path}`))).toContain(
      "unusable-value L1,A,B,1",
    );
    expect(fresh.map(({ finding }) => finding.rule)).not.toContain("missing-value");

    expect(await causeOf(publishDraft(store, approver, draft.id, {}))).toBe("wrong-status");
    await submitDraft(store, editor, draft.id, {});
    expect(await returnDraft(store, approver, draft.id, "Why 0?")).toMatchObject({
      status: "ready",
      comment: "Why 0?",
    });
    await submitDraft(store, editor, draft.id, {});
    expect(await causeOf(publishDraft(store, editor, draft.id, {}))).toBe("not-allowed");
    await clearLeftovers(store);
    expect(await published()).toEqual(["100", "100"]);

    expect(await publishDraft(store, approver, draft.id, {})).toMatchObject({
      status: "published",
      publishedEdition: 2,
    });
    await clearLeftovers(store);
    expect(await published()).toEqual(["0", "80"]);
    expect((await store.database.auditEntry.findMany()).map(({ action }) => action)).toEqual([
      "release-imported",
      "draft-created",
      "draft-submitted",
      "draft-returned",
      "draft-submitted",
      "draft-published",
    ]);
  });

  test.each([
    ["unreadable", () => fileOf(line(), "NL", (text) => text.slice(0, -200))],
    ["other-state", () => fileOf(line(), "BE")],
    ["empty", () => fileOf([])],
  ])("that is %s is refused, and cannot be edited", async (cause, file) => {
    const { store, begin, checked } = await setUp();
    const draft = await begin({ file: await file() });
    expect(await checked(draft)).toMatchObject({ status: "refused", unusable: true, setback: { cause } });
    expect(await causeOf(editDraft(store, editor, draft.id, 0, change(between("A", "B", 1))))).toBe("unusable");
  });

  test("that breaks off leaves nothing behind", async () => {
    const { store, begin } = await setUp();
    expect(await causeOf(begin({ file: { ...(await fileOf(line())), size: 1e6 } }))).toBe("upload-cut-short");
    expect([await store.database.draft.count(), readdirSync(path.dirname(uploadPath(store, "x")))]).toEqual([0, []]);
  });

  test("that removes much needs its own confirmation", async () => {
    const { store, begin, checked } = await setUp();
    const draft = await checked(await begin({ file: await fileOf(withEnds([between("A", "B", 100)])) }));
    expect(draft.check.removal).toEqual({ points: 1, sections: 1, lengthMetres: 10000, large: true });
    await submitDraft(store, editor, draft.id, {});
    expect(await causeOf(publishDraft(store, approver, draft.id, {}))).toBe("large-removal");
    expect(await causeOf(publishDraft(store, approver, draft.id, { confirmRemovals: true }))).toBe("done");
  });

  test("whose check died with the portal is checked again after a restart", async () => {
    const { store, begin, checked } = await setUp();
    await begin({ file: await fileOf([]) }).then(checked);
    const { id } = await begin();
    writeFileSync(uploadPath(store, id), (await fileOf(line(60))).bytes[0]);
    const dead = {
      status: "checking",
      checkRun: "dead",
      leaseUntil: new Date(0),
      upload: { as: "base", name: "update.xml" },
    };
    await store.write((transaction) => updateDraft(transaction, id, dead));

    const restarted = new Store(store.location);
    await viewOf(restarted, editor, await draftFor(restarted, editor, id));
    expect((await checked({ id })).status).toBe("ready");
    await vi.waitUntil(() => !existsSync(uploadPath(store, id)), { timeout: 30_000 });
  });
});

describe("edits", () => {
  test("to one element conflict and show both values, and to two do not", async () => {
    const { store, begin, contentOf } = await setUp();
    const draft = await begin();
    await Promise.all([
      editDraft(store, editor, draft.id, 0, change(between("A", "B", 60))),
      editDraft(store, colleague, draft.id, 0, change(between("B", "C", 70))),
    ]);
    const refusal = await editDraft(store, colleague, draft.id, 0, change(between("A", "B", 80))).catch(
      (error) => error,
    );
    const [{ changedBy, theirs, yours }] = refusal.details.conflicts;
    expect([changedBy, ...[theirs, yours].map(([one]) => one.tracks[0].statements[0].value)]).toEqual([
      editor.email,
      "60",
      "80",
    ]);
    expect(await contentOf(draft)).toEqual(["60", "70"]);
  });

  test("are undone one by one, and only as they were seen", async () => {
    const { store, begin, contentOf } = await setUp();
    const draft = await begin();
    await editDraft(store, editor, draft.id, 0, change(between("A", "B", 60)));
    await editDraft(store, editor, draft.id, 1, change(between("A", "B", 70)));
    expect(await causeOf(undoEdit(store, editor, draft.id, 1))).toBe("changed-meanwhile");
    await undoEdit(store, editor, draft.id, 2);
    expect(await contentOf(draft)).toEqual(["60", "100"]);
    await undoEdit(store, editor, draft.id, 3);
    expect(await contentOf(draft)).toEqual(["100", "100"]);
    expect(await causeOf(undoEdit(store, editor, draft.id, 4))).toBe("nothing-to-undo");
  });

  test.each([
    ["a changed value among inherited gaps", change(between("A", "B", 60)), "done"],
    ["a value declared not yet available", change(between("A", "B", NYA)), "done"],
    ["a cleared value", change(between("A", "B")), "introduces-faults"],
    ["a new section with gaps", change(between("A", "C", 60)), "introduces-faults"],
    [
      "a copy with its original's gaps",
      change(between("A", "C", 60), { copiedFrom: [between("A", "B", 100)] }),
      "done",
    ],
    [
      "a section to nowhere",
      change(between("A", "X", 60), { copiedFrom: [between("A", "B", 100)] }),
      "introduces-faults",
    ],
    ["the removal of an end point", () => ({ summary: {}, changes: new Map([["point:A", []]]) }), "introduces-faults"],
  ])("%s", async (_, edit, expected) => {
    const { store, begin } = await setUp();
    expect(await causeOf(editDraft(store, editor, (await begin()).id, 0, edit))).toBe(expected);
  });

  test("by a file follow the same rules, and never overwrite unseen", async () => {
    const { store, begin, checked, contentOf } = await setUp();
    const draft = await begin();
    await editDraft(store, colleague, draft.id, 0, change(between("A", "B", 60)));
    const upload = async (elements, seen) =>
      checked(await uploadIntoDraft(store, editor, draft.id, await fileOf(elements), seen));
    expect(await upload(line(100, 90), 0)).toMatchObject({ status: "open", setback: { cause: "conflict" } });
    expect((await upload([...line(60, 90), between("A", "C", 50)], 1)).setback.cause).toBe("introduces-faults");
    expect(await upload(line(60, 90), 0)).toMatchObject({
      status: "ready",
      edits: [{ summary: { action: "file", count: 1 } }, {}],
    });
    expect(await contentOf(draft)).toEqual(["60", "90"]);
  });

  test("after the check make it void", async () => {
    const { store, begin, checked } = await setUp();
    const draft = await checked(await checkDraft(store, editor, (await begin()).id));
    await editDraft(store, colleague, draft.id, 0, change(between("A", "B", 60)));
    expect(await causeOf(submitDraft(store, editor, draft.id, {}))).toBe("wrong-status");
    await discardDraft(store, editor, draft.id);
    await clearLeftovers(store);
    expect(await store.database.inventory.count()).toBe(1);
  });
});

test("a draft whose dataset has moved on is published only on top of the new release", async () => {
  const { register, store, begin, checked, published } = await setUp();
  const { id } = await begin();
  const checkAndSubmit = async () =>
    submitDraft(store, editor, (await checked(await checkDraft(store, editor, id))).id, {});
  await editDraft(store, editor, id, 0, change(between("A", "B", 60)));
  await checkAndSubmit();
  await publish(register, line(110, 120));
  expect(await causeOf(publishDraft(store, approver, id, {}))).toBe("moved-on");

  await returnDraft(store, editor, id, null);
  expect(await causeOf(bringUpToDate(store, editor, id, {}))).toBe("conflict");
  await bringUpToDate(store, editor, id, { keepMine: true });
  const stale = await checked(await uploadIntoDraft(store, editor, id, await fileOf(line(60, 100)), 1));
  expect(stale.setback.cause).toBe("conflict");
  await checkAndSubmit();
  await publishDraft(store, approver, id, {});
  expect(await published()).toEqual(["60", "120"]);
});

test("closing a dataset from a day to come is a large removal, and a far end date is none", async () => {
  const { begin, checked } = await setUp();
  const largeIfEnding = async (end) =>
    (
      await checked(
        await begin({ file: await fileOf(line().map((one) => ({ ...one, validity: { start: null, end } }))) }),
      )
    ).check.removal.large;
  expect([
    await largeIfEnding(new Date(Date.now() + 30 * 86_400_000).toISOString().slice(0, 10)),
    await largeIfEnding("2382-01-01"),
  ]).toEqual([true, false]);
});

test("a draft knows of a planned release that will replace it", async () => {
  const { register, store, begin } = await setUp();
  await publish(register, line(120), { published: "2999-01-01" });
  const viewFor = async (more) => viewOf(store, editor, await begin(more));
  expect(await viewFor({ effectiveFrom: "2998-01-01" })).toMatchObject({
    replacesEdition: 1,
    supersededBy: { edition: 2, effectiveFrom: "2999-01-01" },
  });
  expect(await viewFor()).toMatchObject({ replacesEdition: 2, supersededBy: null });
});

test("a draft's day can be changed, but not across a planned release", async () => {
  const { register, store, begin, checked } = await setUp();
  await publish(register, line(120), { published: "2999-01-01" });
  const { id } = await checked(await checkDraft(store, editor, (await begin({ effectiveFrom: "2998-01-01" })).id));
  const move = (published, revision, actor = editor) => rescheduleDraft(store, actor, id, { published, revision });

  expect(await move("2998-06-01", 0)).toMatchObject({ effectiveFrom: "2998-06-01", status: "open", revision: 1 });
  expect(await causeOf(move("2998-07-01", 0))).toBe("changed-meanwhile");
  expect(await causeOf(move("2999-01-01"))).toBe("other-base");
  expect(await causeOf(move(null))).toBe("other-base");
  expect(await causeOf(move("2998-07-01", 1, approver))).toBe("not-allowed");
  await submitDraft(store, editor, (await checked(await checkDraft(store, editor, id))).id, {});
  expect(await causeOf(move("2998-07-01"))).toBe("wrong-status");
});

test("going back is a new release, and a draft that changes nothing confirms the current one", async () => {
  const { register, store, begin, checked, published } = await setUp();
  await publish(register, line(60));
  await store.database.memberState.update({
    where: { code: "NL" },
    data: { settings: JSON.stringify({ editorsPublish: true }) },
  });
  const publishDirectly = async (more) =>
    publishDraft(store, editor, (await checked(await checkDraft(store, editor, (await begin(more)).id))).id, {});

  expect((await publishDirectly({ edition: 1 })).publishedEdition).toBe(3);
  expect(await published()).toEqual(["100", "100"]);
  expect((await publishDirectly()).publishedEdition).toBe(3);
  expect(await store.database.confirmation.findMany()).toMatchObject([{ edition: 3, confirmedBy: editor.email }]);
});
