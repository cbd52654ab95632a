const [AMSTERDAM, ARNHEM, DATASET] = ["NLDEMO001", "NLDEMO012", "NL-DEM1"];
const JOURNEY = { from: AMSTERDAM, to: ARNHEM };
const QUESTION = { ...JOURNEY, train: { name: "Shuttle", maxSpeed: 140 } };
const SEARCH = JSON.stringify({ element: "section-track", where: [{ parameter: "maxSpeed", op: ">=", value: 160 }] });

export default [
  {
    persona: "visitor",
    prepare: async ({ section }) => ({ section }),
    rows: {
      "/": { query: { point: AMSTERDAM } },
      "/api-reference": {},
      "/borders": { query: { state: "NL" } },
      "/compare": { query: { dataset: DATASET } },
      "/declarations": { query: { state: "NL" } },
      "/design": { query: { states: "NL" } },
      "/history/points/[id]": { id: AMSTERDAM },
      "/history/sections/[id]": { id: ({ section }) => section },
      "/indicators": { query: { state: "NL" } },
      "/indicators/[id]": { id: "line-length", query: { state: "NL" } },
      "/installations": { query: { point: AMSTERDAM } },
      "/installations/planned": { query: ({ section }) => ({ like: section }) },
      "/lines/[dataset]/[line]": { dataset: DATASET, line: "Demo NL 1" },
      "/matrix": { query: { train: "freight", route: `${AMSTERDAM}>${ARNHEM}` } },
      "/monitoring": { query: { state: "NL" } },
      "/monitoring/completeness": { query: { state: "AT" } },
      "/monitoring/gaps": { query: { parameter: "1.1.1.1.2.4" } },
      "/monitoring/report": { query: { state: "NL" } },
      "/parameters": { query: { q: "gauge" } },
      "/parameters/[id]": { id: "section-track.energySupply" },
      "/points/[id]": { id: AMSTERDAM },
      "/reach": { query: ({ section }) => ({ train: "freight", depot: AMSTERDAM, section }) },
      "/reach/sections": { query: { train: "freight", depot: AMSTERDAM } },
      "/route": { query: { ...JOURNEY, train: "regional" } },
      "/rules": {},
      "/search": { query: { search: SEARCH } },
      "/sections": { query: { theme: "energy" } },
      "/sections/[id]": { id: ({ section }) => section },
      "/sign-in": {},
      "/states": {},
      "/states/[state]": { state: "NL" },
    },
  },
  {
    persona: "undertaking",
    prepare: async ({ make }) => ({
      train: await make("fleet", { kind: "train", name: "Shuttle", content: QUESTION.train }),
      report: await make("reports", { name: "Shuttle to Arnhem", route: QUESTION }),
      watch: await make("watches", { question: QUESTION }),
    }),
    rows: {
      "/account": {},
      "/decisions": {},
      "/fleet": {},
      "/fleet/[id]": { id: ({ train }) => train },
      "/fleet/new": {},
      "/reports": {},
      "/reports/[id]": { id: ({ report }) => report },
      "/watches": {},
    },
  },
  {
    persona: "editor-nl",
    async prepare({ make, check, section }) {
      const draft = await make("drafts", {}, { dataset: DATASET, from: "release" });
      await check(draft);
      return { id: draft, section };
    },
    rows: {
      "/drafts/[id]": {},
      "/drafts/[id]/edit": { query: { q: "Amsterdam" } },
      "/drafts/[id]/edit/new/[kind]": { kind: "section" },
      "/drafts/[id]/edit/points/[element]": { element: AMSTERDAM },
      "/drafts/[id]/edit/sections/[element]": { element: ({ section }) => section },
      "/drafts/[id]/edit/validity": {},
      "/drafts/[id]/edit/tracks": { query: { line: "Demo NL 1" } },
      "/drafts/[id]/findings": {},
      "/drafts/[id]/review": {},
      "/drafts/new": { query: { dataset: DATASET } },
      "/manage": {},
    },
  },
  {
    persona: "approver-nl",
    prepare: async () => ({}),
    rows: { "/manage/settings/[state]": { state: "NL" } },
  },
  {
    persona: "admin",
    async prepare({ post }) {
      const { id, link } = await post("accounts", { email: `${crypto.randomUUID()}@example.org`, role: "agency" });
      return { id, key: link.split("/").at(-1) };
    },
    rows: {
      "/administration": {},
      "/administration/[id]": {},
      "/audit": {},
      "/invitation/[key]": {},
      "/sources": {},
    },
  },
];
