import type { MacroElement } from "../network/elements";
import type { IsoDate } from "../network/validity";
import { severityOf, type Finding } from "./findings";
import type { ObligationPolicy } from "./obligations";
import type { Completeness, FindingGroup, Report } from "./report";

export { reportSchema, type Completeness, type Report } from "./report";

/** Checks one dataset as its elements stream past, in any order. */
export class DatasetCheck {
  private readonly groups = new Map<string, FindingGroup>();
  private readonly points = new Set<string>();
  private readonly sections: [line: string, start: string, end: string][] = [];

  constructor(
    readonly state: string,
    readonly options: { readonly policy?: ObligationPolicy; readonly today: IsoDate },
  ) {}

  add(element: MacroElement): Completeness {
    if (element.kind === "point") this.points.add(element.id);
    else this.sections.push([element.line, element.start, element.end]);
    return { required: 0, met: 0 };
  }

  note(finding: Finding): void {
    const { rule } = finding;
    const group = this.groups.get(rule) ?? { rule, severity: severityOf(rule), count: 0, examples: [] };
    this.groups.set(rule, group);
    if (group.count++ < 3) group.examples.push(finding);
  }

  finish(): Report {
    for (const path of this.sections)
      for (const value of path.slice(1))
        if (!this.points.has(value))
          this.note({ rule: "missing-end-point", element: { kind: "section", path }, value });
    const groups = [...this.groups.values()];
    const total = (severity: string): number =>
      groups.reduce((sum, group) => sum + (group.severity === severity ? group.count : 0), 0);
    const completeness = { required: 0, met: 0 };
    return { errors: total("error"), gaps: 0, gapsBeyondXml: 0, warnings: total("warning"), completeness, groups };
  }
}
