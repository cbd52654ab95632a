export const WRITES = [
  [
    "POST /api/v1/trains/[id]/confirmations",
    ["undertaking"],
    { id: "none", body: { question: "wagonData", choice: "real" }, status: 404 },
  ],
  ["POST /api/v1/trains/type-links", ["undertaking"], { body: { key: "traction:80-0193", type: null } }],
];

export const QUESTIONS = [];

export const SEGMENTS = { "trains/[id]": "trains/none" };
