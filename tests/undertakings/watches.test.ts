import { SaxesParser } from "saxes";
import { afterEach, expect, test, vi } from "vitest";
import { addAccount, changeAccount } from "@/lib/access/accounts";
import { grantSchema } from "@/lib/access/grant";
import { RULES_VERSION } from "@/lib/compatibility/rule-book";
import { Register } from "@/lib/snapshot/register";
import { atomFeed } from "@/lib/undertakings/watches/atom";
import { headlineOf } from "@/lib/undertakings/watches/change-words";
import { closeFeed, companyOfFeed, renewFeed } from "@/lib/undertakings/watches/feed";
import { newWatchSchema } from "@/lib/undertakings/watches/watch";
import { addWatch, deleteWatch, listWatches, markSeen, unseenChanges } from "@/lib/undertakings/watches/watches";
import { goodSection, goodTrack, GOOD_POINT_TRACK, GOOD_TRAIN } from "../support/small-network";
import { point, pointTrack } from "../support/elements";
import { newRegister, publish } from "../support/register";

const COMPANY = "1084";
const today = (date) => vi.setSystemTime(`${date}T12:00:00Z`);
afterEach(() => vi.useRealTimers());

const withTrack = (start, end, values, fields) => goodSection(start, end, { tracks: [goodTrack(values)], ...fields });
const [FIRST, SECOND] = [goodSection("A", "X"), goodSection("X", "B")];
const LIGHT = withTrack("X", "B", { IPP_LoadCap: "40 120" });

async function release(register, published, sections, fields = {}) {
  const ids = new Set(sections.flatMap(({ start, end }) => [start, end]));
  const points = [...ids].map((id) => point(id, { tracks: [pointTrack(GOOD_POINT_TRACK)], ...fields }));
  const { outcome } = await publish(register, [...sections, ...points], { dataset: "NL-0084", published });
  expect(outcome.status).toBe("published");
}

async function watching({ sections = [FIRST, SECOND], date, ...options } = {}) {
  today("2024-03-01");
  const register = newRegister();
  await release(register, "2024-01-01", sections);
  const asked = newWatchSchema.parse({ question: { from: "A", to: "B", train: GOOD_TRAIN, date }, ...options });
  const watch = await addWatch(register, { company: COMPANY, email: "planner@example.org" }, asked);
  const changes = async () => (await listWatches(register, COMPANY)).changes.toReversed();
  return { register, watch, changes };
}

test("each release that changes the result makes one entry, even when two readers race", async () => {
  const { register, changes } = await watching();
  await release(register, "2024-03-01", [FIRST, LIGHT]);
  await release(register, "2024-03-01", [FIRST, LIGHT, goodSection("B", "Elsewhere")]);
  await release(register, "2024-03-01", [
    withTrack("A", "X", { IPP_MaxSpeed: 80 }),
    LIGHT,
    goodSection("X", "Y"),
    goodSection("Y", "B"),
  ]);
  await Promise.all([changes(), listWatches(new Register(register.store), COMPANY), changes()]);

  const [failing, detour, ...others] = await changes();
  const stretch = { from: "Point X", to: "Point B", lengthMetres: 10_000 };
  expect(others).toEqual([]);
  expect(failing).toMatchObject({
    cause: { releases: [{ edition: 2 }] },
    came: [{ rule: "load", ...stretch }],
    went: [],
  });
  expect(headlineOf(failing)).toBe("Now “Not compatible”, before “Compatible”");
  expect(detour).toMatchObject({
    cause: { kind: "release", releases: [{ dataset: "NL-0084", edition: 4 }] },
    after: { verdict: "compatible", lengthMetres: 30_000 },
    ...{ left: [stretch], taken: [{ ...stretch, lengthMetres: 20_000 }], went: [{ rule: "load" }] },
    speeds: [{ from: "Point A", to: "Point X", before: 100, after: 80 }],
  });
});

test("a release counts from the day on which it takes effect, and a validity that ran out is not blamed on it", async () => {
  const ending = { ...FIRST, lengthKilometres: 1, validity: { start: null, end: "2024-04-30" } };
  const { register, changes } = await watching({ sections: [ending, SECOND] });
  await release(register, "2024-06-01", [FIRST, LIGHT]);
  expect(await changes()).toEqual([]);
  today("2024-07-01");
  expect(await changes()).toMatchObject([
    { date: "2024-05-31", cause: { kind: "calendar", since: "2024-03-01" }, after: { found: false }, went: [] },
    { date: "2024-06-01", cause: { kind: "release" }, after: { verdict: "incompatible" } },
  ]);
});

test("a watch on a past date catches up with today, unless it keeps its date", async () => {
  for (const [keepDate, editions] of [
    [false, [2]],
    [true, []],
  ]) {
    const { register, changes } = await watching({ date: "2024-01-25", keepDate });
    await release(register, "2024-02-01", [FIRST, LIGHT]);
    expect((await changes()).map(({ edition }) => edition)).toEqual(editions);
  }
});

test("a new name is no change, a stretch that grows tells its new part, and a point that goes is a result", async () => {
  const { register, changes } = await watching({ sections: [FIRST, LIGHT] });
  await release(register, "2024-03-01", [FIRST, LIGHT], { name: "Renamed" });
  await release(register, "2024-03-01", [{ ...LIGHT, start: "A", end: "X" }, LIGHT]);
  await release(register, "2024-03-01", [FIRST]);
  expect(await changes()).toMatchObject([
    { edition: 3, came: [{ from: "Point A", to: "Point X" }], went: [] },
    { edition: 4, cause: { kind: "release" }, after: { found: false } },
  ]);
});

test("new rules are named as the cause, also at a moment that has an entry already", async () => {
  const { register, watch, changes } = await watching();
  const { watchedRoute } = register.store.database;
  const { result } = await watchedRoute.findFirst();
  await release(register, "2024-03-01", [FIRST, LIGHT]);
  await changes();
  vi.setSystemTime(Date.now() + 60_000);
  const underOldRules = JSON.stringify({ ...JSON.parse(result), rulesVersion: RULES_VERSION - 1 });
  await watchedRoute.update({ where: { id: watch.id }, data: { result: underOldRules } });
  await changes();
  expect((await changes()).map(({ cause }) => cause.kind)).toEqual(["release", "rules"]);
});

test("changes are one company's, unread until marked, and in a feed in which text stays text", async () => {
  const { register, watch, changes } = await watching({ name: "<b>Steel</b> & ]]> \uffff" });
  const { store } = register;
  await release(register, "2024-03-01", [FIRST, LIGHT]);
  const [{ noticedAt }] = await changes();
  expect(await listWatches(register, "2000")).toEqual({ watches: [], changes: [] });
  expect([await markSeen(store, "2000", noticedAt), await deleteWatch(store, "2000", watch.id)]).toEqual([0, false]);
  expect([await markSeen(store, COMPANY, new Date(noticedAt - 1)), await unseenChanges(store, COMPANY)]).toEqual([
    0, 1,
  ]);
  expect([await markSeen(store, COMPANY, noticedAt), await unseenChanges(store, COMPANY)]).toEqual([1, 0]);

  const [parser, texts] = [new SaxesParser({ xmlns: true }), []];
  parser.on("text", (text) => texts.push(text));
  parser.write(atomFeed("http://portal.example", COMPANY, await listWatches(register, COMPANY))).close();
  expect(texts).toContain("<b>Steel</b> & ]]> \ufffd: Now “Not compatible”, before “Compatible”");
  expect(texts.join()).toContain("NL-0084 (edition 2");
  expect([await deleteWatch(store, COMPANY, watch.id), await changes()]).toEqual([true, []]);
});

test("a feed's address ends when it is renewed or closed, and with its account", async () => {
  const { store } = newRegister();
  const grant = grantSchema.parse({ role: "undertaking", company: COMPANY });
  const [{ id }] = await addAccount(store, "test", "planner@example.org", grant);
  const renew = async () => (await renewFeed(store, id)).split("/").at(-1);
  const [old, key] = [await renew(), await renew()];
  expect([await companyOfFeed(store, old), await companyOfFeed(store, key)]).toEqual([null, COMPANY]);
  await closeFeed(store, id);
  expect(await companyOfFeed(store, key)).toBeNull();
  const last = await renew();
  await changeAccount(store, "test", { id }, { disabled: true });
  expect(await companyOfFeed(store, last)).toBeNull();
});
