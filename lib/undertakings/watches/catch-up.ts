/** Releases also come from other processes, and take effect on later days. So watches catch up when they are read. */
import { setImmediate } from "node:timers/promises";
import { RULES_VERSION } from "../../compatibility/rule-book";
import { groupBy } from "../../network/group-by";
import type { Release } from "../../network/release";
import { isoDate, type IsoDate } from "../../network/validity";
import type { RouteQuestion } from "../../retrieval/routes/question";
import type { Register, Snapshot } from "../../snapshot/register";
import { advanceWatch, readWatches, type WatchRow } from "../../store/watches";
import { differenceOf } from "./difference";
import { momentsBetween, releasesBetween, type Moment } from "./moments";
import { laterResultOf, type WatchResult } from "./result";
import { questionIn, resultIn, rowOfChange, type ChangeCause, type ChangeContent } from "./watch";

interface Follower {
  readonly row: WatchRow;
  readonly question: RouteQuestion;
  readonly changes: ChangeContent[];
  result: WatchResult;
}

type CauseOf = (before: WatchResult, after: WatchResult) => ChangeCause;

const byRules: CauseOf = (before, after) => ({ kind: "rules", from: before.rulesVersion, to: after.rulesVersion });

function byRegister(history: readonly Release[], previous: Moment, moment: Moment): CauseOf {
  const arrived = releasesBetween(history, previous, moment);
  return (before, after) => {
    const onRoute = arrived.filter(({ dataset }) => [...before.datasets, ...after.datasets].includes(dataset));
    if (onRoute.length === 0 && moment.date > previous.date) return { kind: "calendar", since: previous.date };
    const releases = onRoute.length > 0 ? onRoute : arrived;
    return {
      kind: "release",
      releases: releases.map(({ dataset, edition, effectiveFrom }) => ({ dataset, edition, effectiveFrom })),
    };
  };
}

async function checkAgain(
  followers: Follower[],
  snapshot: Snapshot,
  previous: Moment,
  causeOf: CauseOf,
): Promise<void> {
  const { edition, date } = snapshot;
  for (const follower of followers) {
    await setImmediate();
    const [before, after] = [follower.result, laterResultOf(snapshot, follower.question)];
    const difference = differenceOf(before, after);
    if (difference) follower.changes.push({ edition, date, previous, cause: causeOf(before, after), ...difference });
    follower.result = after;
  }
}

/** Watches with the same way to go take each step together, so that each network is built once. */
async function follow(register: Register, followers: Follower[], from: Moment, to: Moment): Promise<void> {
  const outdated = followers.filter(({ result }) => result.rulesVersion !== RULES_VERSION);
  if (outdated.length > 0) await checkAgain(outdated, await register.snapshot(from), from, byRules);

  const history = await register.releases();
  const moments = momentsBetween(history, from, to);
  let [previous, fingerprint] = [from, ""];
  for (const moment of moments) {
    const snapshot = await register.snapshot(moment);
    if (snapshot.fingerprint !== fingerprint)
      await checkAgain(followers, snapshot, previous, byRegister(history, previous, moment));
    [previous, fingerprint] = [moment, snapshot.fingerprint];
  }
  for (const { row, result, changes } of moments.length > 0 ? followers : outdated)
    await advanceWatch(register.store, row, { ...previous, result: JSON.stringify(result) }, changes.map(rowOfChange));
}

/** Brings a company's watches to the newest edition and to today. One for a day to come waits there. */
export async function catchUp(
  register: Register,
  company: string,
  today: IsoDate = isoDate(new Date()),
): Promise<void> {
  const [newest, rows] = [await register.newestEdition(), await readWatches(register.store, company)];
  const followers = rows.map((row): Follower => ({
    row,
    question: questionIn(row),
    result: resultIn(row),
    changes: [],
  }));
  const lastDay = ({ row, question }: Follower): IsoDate => question.date ?? (row.date > today ? row.date : today);
  const groups = groupBy(followers, (follower) => [follower.row.edition, follower.row.date, lastDay(follower)].join());
  for (const group of groups.values()) {
    const { edition, date } = group[0].row;
    await follow(register, group, { edition, date }, { edition: newest, date: lastDay(group[0]) });
  }
}
