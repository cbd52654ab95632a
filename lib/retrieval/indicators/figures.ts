import { answerOf, classesOf, type Answer, type ClassId, type Indicator, type IndicatorId } from "./catalogue";
import type { Counted, Digest } from "./counted";
import type { Unit } from "./declaration";
import { classOfWhole, type Profile } from "./profiles";
import { partsIn, type Scope } from "./scope";

export interface Share {
  readonly class: ClassId;
  readonly answer: Answer;
  /** In the indicator's unit. */
  readonly amount: number;
  /** The sections, platform edges or tunnels behind it. */
  readonly count: number;
}

/** One indicator over one scope. The four answers add up to the total, and so do the shares. */
export interface Figure extends Readonly<Record<Answer, number>> {
  readonly id: IndicatorId;
  readonly unit: Unit;
  readonly total: number;
  /** Only the classes that occur. */
  readonly shares: readonly Share[];
}

const KINDS: Readonly<Record<Unit, Counted["kind"]>> = {
  line: "section",
  track: "section",
  platform: "platform",
  tunnel: "tunnel",
};

function amountOf(unit: Unit, { metres, count }: Counted, parts: readonly Profile[]): number {
  if (unit === "line") return metres;
  return unit === "track" ? metres * parts.length : count;
}

/** The figures and the lists behind them both come from here, so they cannot disagree. */
export function classify(
  indicator: Indicator,
  counted: Counted,
  scope: Scope,
): { readonly class: ClassId; readonly amount: number } | null {
  const parts = counted.kind === KINDS[indicator.unit] && partsIn(counted, scope);
  return parts ? { class: classOfWhole(indicator, parts), amount: amountOf(indicator.unit, counted, parts) } : null;
}

export function figureOf(indicator: Indicator, digest: Digest, scope: Scope): Figure {
  const sums = new Map<ClassId, { amount: number; count: number }>();
  for (const counted of digest) {
    const found = classify(indicator, counted, scope);
    if (!found) continue;
    const sum = sums.get(found.class) ?? { amount: 0, count: 0 };
    sum.amount += found.amount;
    sum.count += counted.count;
    sums.set(found.class, sum);
  }

  const shares = classesOf(indicator).flatMap((id): Share[] => {
    const sum = sums.get(id);
    return sum ? [{ class: id, answer: answerOf(indicator, id), ...sum }] : [];
  });
  const answers = { yes: 0, no: 0, notApplicable: 0, unknown: 0 };
  for (const { answer, amount } of shares) answers[answer] += amount;
  const total = shares.reduce((sum, { amount }) => sum + amount, 0);
  return { id: indicator.id, unit: indicator.unit, total, ...answers, shares };
}
