import type { ElementKind } from "../../catalogue/element-kinds";
import { marksWithin } from "./area";
import { carry, everyRow } from "./carry";
import type { Cell } from "./cell";
import { columnOf, marksWhere, marksWhereReading, prepareColumns } from "./columns";
import { cellTest, readingTest } from "./comparison";
import { criteriaOf, fieldsIn, isOpen, type Criterion, type Test } from "./criteria";
import type { Marks } from "./marks";
import type { Searched } from "./rows";
import { scopeColumn } from "./scopes";
import { SCOPES, type Scope, type Search } from "./terms";

const lacksValue = ({ complete, state }: Cell): boolean => !complete && state !== "not-applicable";

const both = (a: Marks, b: Marks): Marks => a.and(b);
const either = (a: Marks, b: Marks): Marks => a.or(b);

/** A search carried out. It keeps the marks of each part, from which the counts follow. */
export class Matching {
  /** The elements that were found. */
  readonly found: Marks;
  private readonly known = new Map<Criterion, Marks | null>();

  private constructor(
    readonly searched: Searched,
    readonly search: Search,
    readonly criteria: readonly Criterion[],
    private readonly limits: ReadonlyMap<Scope | "area", Marks>,
    /** A value that is missing, wholly or in part, passes every comparison. */
    private readonly hopeful = false,
  ) {
    this.found = this.inAll([...limits.values(), ...this.narrowing(this.criteria, search.element)], search.element);
  }

  static async of(searched: Searched, search: Search): Promise<Matching> {
    const limits = new Map<Scope | "area", Marks>();
    for (const scope of SCOPES) {
      if (!search[scope]?.length) continue;
      const wanted = new Set(search[scope].map((name) => name.toLowerCase()));
      const column = await scopeColumn(searched, search.element, scope);
      limits.set(
        scope,
        marksWhere(column, ({ readings }) => readings.some(({ key }) => wanted.has(key.toLowerCase()))),
      );
    }
    if (search.area) limits.set("area", marksWithin(searched, search.element, search.area));
    const criteria = criteriaOf(search);
    await prepareColumns(searched, fieldsIn(criteria));
    return new Matching(searched, search, criteria, limits);
  }

  /** How many more would be found if each value that is missing were the one asked for. */
  countUndecided(): number {
    const hopeful = new Matching(this.searched, this.search, this.criteria, this.limits, true);
    return hopeful.found.rows().length - this.found.rows().length;
  }

  /** The elements within the scopes and the area. */
  within(leftOut?: Scope): Marks {
    const limits = [...this.limits].flatMap(([scope, marks]) => (scope === leftOut ? [] : [marks]));
    return this.inAll(limits, this.search.element);
  }

  /** The elements of a kind that meet all the criteria. */
  all(criteria: readonly Criterion[], kind: ElementKind): Marks {
    return this.inAll(this.narrowing(criteria, kind), kind);
  }

  /** The elements of another kind that one of the outermost conditions asks for. Null where none does. */
  askedFor(kind: ElementKind, isAbout: (other: ElementKind) => boolean): Marks | null {
    const [first, ...others] = this.criteria.flatMap((one) =>
      one.type === "with" && isAbout(one.element)
        ? [carry(this.searched, this.all(one.criteria, one.element), one.element, kind)]
        : [],
    );
    return first ? others.reduce(either, first) : null;
  }

  private inAll([first, ...others]: readonly Marks[], kind: ElementKind): Marks {
    return first ? others.reduce(both, first) : everyRow(this.searched, kind);
  }

  private narrowing(criteria: readonly Criterion[], kind: ElementKind): Marks[] {
    return criteria.flatMap((criterion) => {
      if (!this.known.has(criterion)) this.known.set(criterion, this.judge(criterion, kind));
      const marks = this.known.get(criterion);
      return marks ? [marks] : [];
    });
  }

  private passing({ field, comparison, figure, states }: Test): Marks {
    const column = columnOf(this.searched, field);
    const hopes = this.hopeful && (comparison ?? figure) !== null;
    const passes = !hopes && states.length === 0 && readingTest(comparison, figure);
    if (passes) return marksWhereReading(column, passes);
    const compares = cellTest(comparison, figure);
    return marksWhere(column, (cell) => compares(cell) || states.includes(cell.state) || (hopes && lacksValue(cell)));
  }

  /** Null for what is still open. */
  private judge(criterion: Criterion, kind: ElementKind): Marks | null {
    switch (criterion.type) {
      case "test":
        return isOpen(criterion) ? null : this.passing(criterion);
      case "with":
        return carry(this.searched, this.all(criterion.criteria, criterion.element), criterion.element, kind);
      case "and":
      case "or": {
        const [first, ...others] = this.narrowing(criterion.criteria, kind);
        return first ? others.reduce(criterion.type === "and" ? both : either, first) : null;
      }
    }
  }
}
