import type { ParameterKey } from "../../catalogue/catalogue";
import type { TunnelInForce } from "../../network/in-force";
import type { Values } from "../../network/values";
import { FIRE_CATEGORIES } from "../choices";
import { remark, stated } from "../offers";
import { fail, notApplicable, pass, registerMissing, trainMissing, unknown, worstOf, type Judgement } from "../outcome";
import { questionOf, wholeTrain, type Question, type Rule } from "../rule";
import { byKey } from "../../network/once";
import { combining } from "../sharing";
import type { Train } from "../train";

/** Table 1, 1.1.1.1.7.1: tunnels under 1 km need no category. */
const SHORT_TUNNEL_METRES = 1000;

const rankOf = (category: string): number => Math.max(FIRE_CATEGORIES.indexOf(category), 0);

interface Demand {
  /** The strictest that is stated. */
  readonly category: string;
  readonly complete: boolean;
  readonly national: string | null | undefined;
}

function demandOf(
  values: Values,
  [categoryKey, nationalKey]: readonly [ParameterKey, ParameterKey],
  short: boolean,
): Demand {
  return {
    category: FIRE_CATEGORIES[Math.max(0, ...values.labels(categoryKey).map(rankOf))] ?? "none",
    complete: values.isComplete(categoryKey) || (short && values.state(categoryKey) === "not-applicable"),
    national: remark(values, nationalKey),
  };
}

function judgeCategory({ fireCategory }: Train, { category, complete }: Demand): Judgement {
  if (category === "none") return complete ? notApplicable : registerMissing;
  if (fireCategory === undefined) return trainMissing;
  if (rankOf(fireCategory) < rankOf(category))
    return { ...fail("fire-category"), trainValue: fireCategory, registerValue: category };
  return complete ? pass : registerMissing;
}

function judgeNational({ national }: Demand): Judgement {
  if (national === undefined) return unknown("register", "national-fire-category-open");
  return national === null
    ? notApplicable
    : { ...unknown("document", "national-fire-category"), registerValue: national };
}

const byDemand = byKey<Question>();

const questionOn = (values: Values, keys: readonly [ParameterKey, ParameterKey], short: boolean): Question =>
  questionOf(
    {
      train: wholeTrain,
      track: (reading) => demandOf(reading, keys, short),
      judge: (train, demand) => worstOf([judgeCategory(train, demand), judgeNational(demand)]),
    },
    values,
    byDemand,
  );

const noTunnel: Question = () => notApplicable;
const outdatedTunnel: Question = () => unknown("register", "outdated-tunnel");

const forPassengers = combining((questions) => (train) => {
  if (train.passengers === false) return notApplicable;
  const judgement = worstOf(questions.map((question) => question(train)));
  return judgement.outcome === "fail" && train.passengers === undefined ? trainMissing : judgement;
});

/** The XML states the category for each tunnel, Table 1 for the track, where it also covers viaducts. */
export function fireQuestion(tunnels: readonly TunnelInForce[], track: Values): Question {
  const isShort = ({ wholeLengthMetres }: TunnelInForce): boolean =>
    wholeLengthMetres !== null && wholeLengthMetres < SHORT_TUNNEL_METRES;
  const onTrack = stated(track, "fireCategory").length > 0;
  const questions = [
    ...(onTrack || remark(track, "nationalFireCategory") !== null
      ? [questionOn(track, ["fireCategory", "nationalFireCategory"], tunnels.every(isShort))]
      : []),
    ...tunnels
      .filter(({ values }) => !onTrack || stated(values, "tunnelFireCategory", "tunnelNationalFireCategory").length > 0)
      .map((tunnel) =>
        questionOn(tunnel.values, ["tunnelFireCategory", "tunnelNationalFireCategory"], isShort(tunnel)),
      ),
    ...(tunnels.some((tunnel) => tunnel.outdated) ? [outdatedTunnel] : []),
  ];
  return questions.length === 0 ? noTunnel : forPassengers([...new Set(questions)]);
}

export const tunnelFire: Rule = {
  id: "tunnel-fire",
  fields: ["passengers", "fireCategory"],
  parameters: [
    "fireCategory",
    "nationalFireCategory",
    "tunnelFireCategory",
    "tunnelNationalFireCategory",
    "tunnelLength",
  ],
  scope: "vehicle",
  secondary: false,
  questionFor: (track) => fireQuestion(track.tunnels, track.values.infrastructure),
};
