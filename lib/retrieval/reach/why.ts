/** Why a section has its colour. */
import type { ComposedTrain } from "../../compatibility/composed-train";
import { passes, rankOf, type Outcome } from "../../compatibility/outcome";
import { resultWords } from "../../language/route-words";
import type { Position } from "../../network/elements";
import type { SectionInForce } from "../../network/in-force";
import type { Network } from "../../snapshot/network";
import { trainOnNetwork } from "../routes/train-on-network";
import type { Grade } from "./classes";
import { gradeOf, isMainQuestion } from "./survey";

export interface Direction {
  readonly from: { readonly id: string; readonly name: string };
  readonly to: { readonly id: string; readonly name: string };
  readonly grade: Grade;
  readonly track: string | null;
  /** What does not pass, the worst first. A finding is `minor` if it does not decide the colour. */
  readonly findings: readonly { readonly outcome: Outcome; readonly minor: boolean; readonly message: string }[];
}

export interface SectionReasons {
  readonly id: string;
  readonly lengthMetres: number;
  readonly path: readonly Position[];
  readonly directions: readonly [Direction, Direction];
}

export function reasonsFor(network: Network, train: ComposedTrain, section: SectionInForce): SectionReasons {
  const [start, end] = network.endsOf(section);
  const assess = trainOnNetwork(network, train).assessor.section(section, [start, end]);

  function direction(forward: boolean): Direction {
    const [assessed, from, to] = [assess(forward), forward ? start : end, forward ? end : start];
    const grade = gradeOf(assessed);
    const findings = assessed.results
      .filter((result) => !passes(result))
      .sort((a, b) => rankOf(a.outcome) - rankOf(b.outcome))
      .map((result) => ({
        outcome: result.outcome,
        minor: grade === "unknown" ? !isMainQuestion(result) : result.outcome !== assessed.outcome,
        message: resultWords(result),
      }));
    return {
      from: { id: from.id, name: from.name || from.id },
      to: { id: to.id, name: to.name || to.id },
      grade,
      findings,
      track: assessed.track?.id ?? null,
    };
  }

  const { id, lengthMetres } = section;
  return { id, lengthMetres, path: [start.position, end.position], directions: [direction(true), direction(false)] };
}
