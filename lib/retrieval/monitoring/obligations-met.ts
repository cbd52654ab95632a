/** How each element stands with each of its obligations, without the import's other checks. */
import { parametersOf, type Parameter } from "../../catalogue/catalogue";
import { ELEMENT_KINDS, type ElementKind } from "../../catalogue/element-kinds";
import { fieldEntries } from "../../crosswalk/fields";
import { StatedElement } from "../../crosswalk/stated-element";
import type { MacroElement, Statement } from "../../network/elements";
import { defaultType, networkTypeOf, typeNumber, type NetworkType } from "../../validation/network-type";
import {
  obligationByType,
  obligationIn,
  type GapRule,
  type Obligation,
  type ObligationPolicy,
} from "../../validation/obligations";
import { circumstancesOf, standingOf, type Standing } from "../../validation/standing";
import { publishedValues } from "./published-values";

/** One for each parameter that is, or may be, required of an element. */
export type Standings = readonly (readonly [Parameter, Standing | "undetermined"])[];

type Visitor = (stated: StatedElement, standings: Standings) => void;
type Candidates = readonly (readonly [Parameter, Obligation])[];

interface Examined {
  readonly type: NetworkType;
  readonly standings: Standings;
}

export const isGap = (standing: Standing | "undetermined"): standing is GapRule =>
  standing !== "met" && standing !== "undetermined" && standing !== "beyond-xml";

/** A track is its section's. An operational point itself has no manager. */
export const managerOf = ({ element, parent }: StatedElement): string =>
  "manager" in element ? element.manager : parent ? managerOf(parent) : "";

export class ObligationsMet {
  private readonly members = new Map<readonly Statement[], Map<string, Examined>>();
  private readonly byType = new Map<number, Candidates>();

  constructor(private readonly policy: ObligationPolicy) {}

  /** Tells of the section or point, and of everything beneath it. */
  visit(top: MacroElement, visitor: Visitor): void {
    this.descend(new StatedElement(top, null, publishedValues), defaultType(this.policy), visitor);
  }

  private descend(stated: StatedElement, inherited: NetworkType, visitor: Visitor): void {
    const { type, standings } =
      stated.parent && stated.root.kind === "point"
        ? this.examineMember(stated, inherited)
        : this.examine(stated, inherited);
    visitor(stated, standings);
    for (const child of stated.children) this.descend(child, type, visitor);
  }

  /** A point's tracks, platforms and sidings share few blocks. Of manager and id it matters only whether they are usable. */
  private examineMember(stated: StatedElement, inherited: NetworkType): Examined {
    const { element } = stated;
    const usable = fieldEntries(element).map(({ parameter, datum }) => `${parameter?.key} ${datum !== null}`);
    const key = `${element.kind} ${typeNumber(inherited)} ${usable.join()}`;
    const known = this.members.get(element.statements) ?? new Map<string, Examined>();
    const examined = known.get(key) ?? this.examine(stated, inherited);
    this.members.set(element.statements, known.set(key, examined));
    return examined;
  }

  private examine(stated: StatedElement, inherited: NetworkType): Examined {
    const [type, circumstances] = [networkTypeOf(stated.values, inherited), circumstancesOf(stated)];
    const standings: Standings[number][] = [];
    for (const [parameter, byType] of this.candidates(stated.element.kind, type)) {
      const obligation = obligationIn(circumstances, parameter, byType);
      const standing = obligation === "required" ? standingOf(stated, parameter) : obligation;
      if (standing && standing !== "optional" && standing !== "does-not-apply") standings.push([parameter, standing]);
    }
    return { type, standings };
  }

  private candidates(kind: ElementKind, type: NetworkType): Candidates {
    const key = typeNumber(type) * ELEMENT_KINDS.length + ELEMENT_KINDS.indexOf(kind);
    const candidates =
      this.byType.get(key) ??
      parametersOf(kind)
        .map((parameter) => [parameter, obligationByType(parameter, type, this.policy)] as const)
        .filter(([, obligation]) => obligation === "required" || obligation === "undetermined");
    this.byType.set(key, candidates);
    return candidates;
  }
}
