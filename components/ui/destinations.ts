/** The questions that the portal answers, by who asks them. The start page and the header's menu both list these. */
export const DESTINATIONS = [
  {
    audience: "undertakings",
    places: [
      { name: "route", path: "/route" },
      { name: "reach", path: "/reach" },
      { name: "matrix", path: "/matrix" },
    ],
  },
  {
    audience: "operations",
    places: [
      { name: "report", path: "/messages/new" },
      { name: "trains", path: "/trains" },
      { name: "briefing", path: "/briefing" },
    ],
  },
  {
    audience: "engineers",
    places: [
      { name: "search", path: "/search" },
      { name: "installations", path: "/installations" },
      { name: "design", path: "/design" },
    ],
  },
  {
    audience: "agency",
    places: [
      { name: "indicators", path: "/indicators" },
      { name: "borders", path: "/borders" },
      { name: "monitoring", path: "/monitoring" },
    ],
  },
  { audience: "managers", places: [{ name: "manage", path: "/manage" }] },
] as const;

export const REFERENCE_PAGES = [
  { name: "states", path: "/states" },
  { name: "parameters", path: "/parameters" },
  { name: "rules", path: "/rules" },
  { name: "ertmsRules", path: "/ertms-rules" },
  { name: "orders", path: "/orders" },
  { name: "sources", path: "/sources" },
  { name: "api", path: "/api-reference" },
] as const;
