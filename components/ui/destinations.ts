/** The portal's pages, by who needs them. The header, its menu and the start page are all made from this. */
export const PATHS = {
  map: "/",
  route: "/route",
  reach: "/reach",
  matrix: "/matrix",
  rules: "/rules",
  trains: "/trains",
  report: "/messages/new",
  briefing: "/briefing",
  ertmsRules: "/ertms-rules",
  orders: "/orders",
  search: "/search",
  installations: "/installations",
  design: "/design",
  declarations: "/declarations",
  indicators: "/indicators",
  borders: "/borders",
  monitoring: "/monitoring",
  progress: "/monitoring/report",
  manage: "/manage",
  states: "/states",
  parameters: "/parameters",
  sources: "/sources",
  api: "/api-reference",
} as const;

export type PageName = keyof typeof PATHS;

/**
 * The start page names each job by its question. `aids` serve the jobs, and `within` are pages reached from them.
 * `borrowed` jobs stand under another tab.
 */
export const AUDIENCES = [
  {
    name: "undertakings",
    jobs: ["route", "reach", "matrix"],
    aids: ["rules"],
    within: ["/fleet", "/decisions", "/reports", "/watches"],
  },
  { name: "operations", jobs: ["trains", "report", "briefing"], aids: ["ertmsRules", "orders"], within: ["/messages"] },
  {
    name: "engineers",
    jobs: ["search", "installations", "design"],
    aids: ["declarations"],
    within: [],
    borrowed: ["states"],
  },
  { name: "agency", jobs: ["indicators", "borders", "monitoring"], aids: ["progress"], within: [] },
  { name: "managers", jobs: ["manage"], aids: [], within: ["/drafts"] },
] as const;

/** A tab of the header. It leads to its first page. */
export interface Area {
  readonly name: "map" | (typeof AUDIENCES)[number]["name"] | "register";
  readonly pages: readonly [PageName, ...PageName[]];
  readonly within: readonly string[];
}

export const AREAS: readonly Area[] = [
  { name: "map", pages: ["map"], within: [] },
  ...AUDIENCES.map(({ name, jobs, aids, within }): Area => ({ name, pages: [...jobs, ...aids], within })),
  {
    name: "register",
    pages: ["states", "parameters", "sources", "api"],
    within: ["/points", "/sections", "/lines", "/history", "/compare"],
  },
];

export interface Whereabouts {
  readonly area?: Area;
  readonly page?: PageName;
}

export function whereaboutsOf(path: string): Whereabouts {
  const isUnder = (start: string): boolean => path === start || path.startsWith(`${start}/`);
  const pageIn = ({ pages }: Area): PageName | undefined => pages.findLast((page) => isUnder(PATHS[page]));
  const area = AREAS.find((one) => pageIn(one) ?? one.within.some(isUnder));
  return { area, page: area && pageIn(area) };
}
