import type { ComposedTrain } from "../../compatibility/composed-train";
import { refusalProblem, type FieldProblem } from "../../language/problem-words";
import { Refusal } from "../../network/refusal";
import type { Snapshot } from "../../snapshot/register";
import { stopAt } from "../routes/address";
import type { Stop } from "../routes/journey";
import { knowsPoint } from "../routes/known";
import { readTrain } from "../routes/train-text";
import type { ReachQuestion } from "./reach";

export interface ReachAddress {
  readonly trainText: string | undefined;
  readonly train: ComposedTrain | null;
  readonly depot: Stop | null;
  readonly problems: readonly FieldProblem[];
  /** Null until there is a train and no problem. */
  readonly question: ReachQuestion | null;
}

export function readReachAddress(snapshot: Snapshot, query: URLSearchParams): ReachAddress {
  const [trainText, depot] = ["train", "depot"].map((name) => query.get(name)?.trim() || undefined);
  const [train, problems] = readTrain(trainText);
  if (depot && !knowsPoint(snapshot, depot))
    problems.push(refusalProblem(new Refusal("unknown-point", "depot", depot)));
  return {
    trainText,
    train,
    problems,
    depot: depot ? stopAt(snapshot, depot) : null,
    question: train && problems.length === 0 ? { train, depot, byRule: true } : null,
  };
}
