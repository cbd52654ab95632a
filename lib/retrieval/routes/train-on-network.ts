import { LRUCache } from "lru-cache";
import { Assessor, type SectionAssessment } from "../../compatibility/assessor";
import type { Assessment } from "../../compatibility/best-track";
import type { ComposedTrain } from "../../compatibility/composed-train";
import { OUTCOMES, rankOf, type Outcome } from "../../compatibility/outcome";
import type { PointUse } from "../../compatibility/rule-book";
import { onceEach, remembered } from "../../network/once";
import { edgeOf, runsForward, type Arc } from "../../routing/graph";
import type { Network } from "../../snapshot/network";

/** A mark holds an outcome's rank, and these. Zero is what has not been judged yet. */
const [RANK, JUDGED, OPPOSITE] = [7, 8, 16];

const outcomeIn = (mark: number): Outcome => OUTCOMES[mark & RANK] ?? "unknown";

/** One train on one network. Each section and point is judged when it is first met. */
export class TrainOnNetwork {
  readonly assessor: Assessor;
  private readonly arcMarks: Uint8Array;
  private readonly nodeMarks: Uint8Array;

  constructor(
    readonly network: Network,
    readonly train: ComposedTrain,
  ) {
    this.assessor = new Assessor(train);
    this.arcMarks = new Uint8Array(network.graph.heads.length);
    this.nodeMarks = new Uint8Array(network.graph.nodeCount);
  }

  section(arc: Arc): SectionAssessment {
    return this.eitherWay(edgeOf(arc))(runsForward(arc));
  }

  point(node: number, use?: PointUse): Assessment {
    return this.assessor.point(this.network.pointAt(node), use);
  }

  outcomeOn(arc: Arc): Outcome {
    return outcomeIn(this.markOf(arc));
  }

  outcomeAt(node: number): Outcome {
    return outcomeIn((this.nodeMarks[node] ||= JUDGED | rankOf(this.point(node).outcome)));
  }

  /** It would run against its track's normal direction. */
  isOpposite(arc: Arc): boolean {
    return (this.markOf(arc) & OPPOSITE) !== 0;
  }

  /** Neither the section fails, nor the point to which it leads. */
  isOpen(arc: Arc): boolean {
    return this.outcomeOn(arc) !== "fail" && this.outcomeAt(this.network.graph.head(arc)) !== "fail";
  }

  /** Judges the section once, for both directions. */
  eitherWay(edge: number): (forward: boolean) => SectionAssessment {
    const { network } = this;
    const section = network.sectionAt(edge);
    const ends = [
      network.pointAt(network.graph.tail(2 * edge)),
      network.pointAt(network.graph.head(2 * edge)),
    ] as const;
    return this.assessor.section(section, ends);
  }

  private markOf(arc: Arc): number {
    if (!this.arcMarks[arc]) {
      const assessed = this.eitherWay(edgeOf(arc));
      for (const either of [arc, arc ^ 1]) {
        const { outcome, opposite } = assessed(runsForward(either));
        this.arcMarks[either] = JUDGED | rankOf(outcome) | (opposite ? OPPOSITE : 0);
      }
    }
    return this.arcMarks[arc] ?? 0;
  }
}

/** A train's answers grow with the network, so a large one remembers fewer trains. */
const trainsRememberedOn = ({ sections }: Network): number => Math.min(32, Math.ceil(400_000 / (sections.length + 1)));

const trainsOn = onceEach(
  (network: Network) => new LRUCache<string, TrainOnNetwork>({ max: trainsRememberedOn(network) }),
);

export const trainOnNetwork = (network: Network, train: ComposedTrain): TrainOnNetwork =>
  remembered(trainsOn(network), JSON.stringify(train), () => new TrainOnNetwork(network, train));
