import type { CitedDecision } from "../../language/route-words";
import type { Cover, DecisionContent } from "./decision";
import type { Grounds } from "./grounds";

export interface StandingDecision extends DecisionContent {
  readonly id: string;
}

/** A decision that was made for this place or these values, and whose grounds have changed since. */
export interface Outdated {
  readonly decision: CitedDecision;
  readonly changed: "train" | "register";
}

interface Filed {
  readonly decision: CitedDecision;
  readonly cover: Cover;
}

const atPlace = (rule: string, place: string): string => `${rule}\n${place}`;
const withManager = ({ rule, manager, register }: Cover | Grounds): string => [rule, manager, register].join("\n");

/** The decisions of one company that have not been withdrawn, filed for looking up. */
export class DecisionBook {
  private readonly filed = new Map<string, Filed[]>();
  private readonly rules = new Set<string>();

  /** The newest comes first, and counts where two cover the same. */
  constructor(decisions: readonly StandingDecision[]) {
    for (const { id, engineer, decidedOn, reason, condition, places, covers } of decisions) {
      const decision = { id, engineer, decidedOn, reason, condition };
      for (const cover of covers) {
        const filed = { decision, cover };
        this.rules.add(cover.rule);
        for (const index of cover.places) this.file(atPlace(cover.rule, places[index] ?? ""), filed);
        if (cover.manager !== null) this.file(withManager(cover), filed);
      }
    }
  }

  /** Without this, there is no need to work out a doubt's grounds. */
  knows(rule: string): boolean {
    return this.rules.has(rule);
  }

  covering(grounds: Grounds): CitedDecision | undefined {
    return this.about(grounds).find(({ cover }) => cover.train === grounds.train && cover.register === grounds.register)
      ?.decision;
  }

  /** For grounds that nothing covers. A decision for this same train is the more telling. */
  outdatedBy(grounds: Grounds): Outdated | undefined {
    const earlier = this.about(grounds);
    const forThisTrain = earlier.find(({ cover }) => cover.train === grounds.train);
    if (forThisTrain) return { decision: forThisTrain.decision, changed: "register" };
    return earlier[0] && { decision: earlier[0].decision, changed: "train" };
  }

  private about(grounds: Grounds): Filed[] {
    return [
      ...(this.filed.get(atPlace(grounds.rule, grounds.place)) ?? []),
      ...(grounds.manager === null ? [] : (this.filed.get(withManager(grounds)) ?? [])),
    ];
  }

  private file(key: string, filed: Filed): void {
    const others = this.filed.get(key);
    if (others) others.push(filed);
    else this.filed.set(key, [filed]);
  }
}
