import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { contentOfRelease, offer, releasesOf } from "@/lib/linking/feed";
import { pendingReleases } from "@/lib/linking/pending";
import { saveSource, sourceStandings, sourceStateSchema, sourceUrlSchema } from "@/lib/linking/sources";
import { synchronise } from "@/lib/linking/sync";
import { listReleases } from "@/lib/store/releases";
import { claimSource, releaseSource } from "@/lib/store/sources";
import { NYA, point, section, track } from "../support/elements";
import { newRegister, publish, withEnds } from "../support/register";

const ODD = { "1.1.1.2.2.1": "DC 3kV", Unheard: { value: `<&"\n😀` }, CPE_Level: NYA };
const withSpeed = (speed) =>
  withEnds([section("A", "B", { tracks: [track({ IPP_MaxSpeed: speed, ...ODD })] }), point("A", { name: "Ä & B" })]);

let feed, contents;

beforeAll(async () => {
  const national = newRegister();
  await publish(national, withSpeed(100), { published: "2024-01-01" });
  await publish(national, withSpeed(120), { published: "2024-04-01", policy: { networkType: "TEN CR" } });
  const { releases } = await releasesOf(national.store, {});
  feed = {
    invented: false,
    items: await Promise.all(releases.map((one) => offer(national.store, one))),
    nextCursor: null,
  };
  contents = await Promise.all(
    ["1", "2"].map(async (edition) => text((await contentOfRelease(national.store, edition)).content)),
  );
});

/** A source that answers as a portal does, but for what `faults` changes. */
async function syncFrom(store, faults = {}, state = "NL") {
  const server = createServer((request, response) => {
    const edition = /releases\/(\d+)/.exec(request.url)?.[1];
    const answer = edition ? contents[edition - 1] : JSON.stringify({ ...feed, ...faults.feed });
    const fault = edition ? edition === "2" && faults.second : faults.reply;
    if (fault) fault(response, answer);
    else response.end(answer);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const source = { state, url: `http://127.0.0.1:${server.address().port}` };
  await saveSource(store, "test", source);
  return synchronise(store, source, {
    silenceMs: faults.silenceMs ?? 60_000,
    feedMs: 60_000,
    releaseMs: faults.releaseMs ?? 60_000,
  });
}

const inShort = (releases) => releases.map(({ dataset, effectiveFrom, hash }) => [dataset, effectiveFrom, hash]);
const replacing = (from, to) => (response, answer) => response.end(answer.replaceAll(from, to));

test("takes the whole history with its dates and hashes, and then nothing", async () => {
  const { store } = newRegister();
  expect(inShort((await syncFrom(store)).taken)).toEqual(inShort(feed.items));
  expect(await syncFrom(store)).toMatchObject({ taken: [], setback: null });
});

describe("the last good release stays when the source", () => {
  const { store } = newRegister();
  beforeAll(() => publish({ store }, withSpeed(100), { published: "2024-01-01" }));

  test.each([
    ["hangs up", "unreachable", { reply: (response) => response.destroy() }],
    ["is silent", "slow", { reply: () => {}, silenceMs: 50 }],
    ["never ends a release", "slow", { second: (response) => response.write("<RINFData>"), releaseMs: 100 }],
    ["fails", "status", { second: (response) => response.writeHead(500).end() }],
    ["redirects", "status", { reply: (response) => response.writeHead(302, { location: "/elsewhere" }).end() }],
    ["sends a page", "no-feed", { reply: (response) => response.end("<html>") }],
    ["pages for ever", "too-large", { feed: { nextCursor: "1" } }],
    ["is a demonstration", "invented", { feed: { invented: true } }],
    ["has nothing", "nothing", { feed: { items: [] } }],
    [
      "sends half a release",
      "unreadable",
      { second: (response, answer) => response.end(answer.slice(0, answer.length / 2)) },
    ],
    ["sends an altered value", "hash", { second: replacing('"120"', '"160"') }],
    ["sends another state's content", "other-state", { second: replacing('Code="NL"', 'Code="BE"') }],
    ["offers another state", "other-state", { reply: replacing('"state":"NL"', '"state":"BE"') }],
    ["names another state's dataset", "other-state", { reply: replacing("NL-0084", "BE-0088") }],
  ])("%s", async (_, cause, faults) => {
    expect(await syncFrom(store, faults)).toMatchObject({ taken: [], setback: { cause } });
    expect(await sourceStandings(store)).toMatchObject([
      { setback: { cause }, caughtUpAt: null, release: { edition: 1 } },
    ]);
    expect(await store.database.sectionOfLine.count()).toBe(1);
  });

  test("and the next comes once it has recovered, and no other process is at it", async () => {
    await claimSource(store, "NL");
    expect(await syncFrom(store)).toBeNull();
    await releaseSource(store, "NL", null);
    await syncFrom(store);
    expect(inShort(await listReleases(store))).toEqual(inShort(feed.items));
  });
});

test.each([
  ["a1 b2 c3", "", "a1 b2 c3"],
  ["a1 b2 c3", "a1 b2", "c3"],
  ["a1 b1 a1", "a1 b1 a1", ""],
  ["a1 b1 a1", "a1 b1", "a1"],
  ["a2 b2", "a1 b2", ""],
  ["a1", "a1 b1", "a1"],
  ["b5 a1", "b5", "a1"],
  ["b5 a1", "a1", "b5 a1"],
  ["a1 b5", "b9", "a1 b5"],
])("offered %s, having %s, it takes %s", (offered, own, expected) => {
  const releases = (names) =>
    (names.match(/\w\d/g) ?? []).map(([hash, day], index) => ({
      dataset: "NL",
      edition: index + 1,
      hash,
      effectiveFrom: `2024-01-0${day}`,
    }));
  const pending = pendingReleases(releases(offered), releases(own));
  expect(pending.map(({ hash, effectiveFrom }) => hash + effectiveFrom.at(-1)).join(" ")).toBe(expected);
});

test("a source is a known state's", () => {
  expect([" nl", "ZZ"].map((code) => sourceStateSchema.safeParse(code).data)).toEqual(["NL", undefined]);
});

test("an address is a portal's, however it was copied, and holds no password", () => {
  for (const path of ["", "/", "/api/v1", "/api/v1/releases?state=NL"])
    expect(sourceUrlSchema.parse(`https://rinf.example${path}`)).toBe("https://rinf.example");
  for (const address of ["file:///etc/passwd", "https://me:secret@rinf.example", "rinf.example"])
    expect(sourceUrlSchema.safeParse(address).success).toBe(false);
});
