const question = { from: "A", to: "B", train: { maxSpeed: 100 } };

export const WRITES = [
  ["POST /api/v1/watches", ["undertaking"], { body: { question } }],
  ["DELETE /api/v1/watches/[id]", ["undertaking"], { id: "none", status: 404 }],
  ["POST /api/v1/watches/seen", ["undertaking"]],
  ["POST /api/v1/watches/feed", ["undertaking"], { by: "browser" }],
  ["DELETE /api/v1/watches/feed", ["undertaking"]],
];

export const QUESTIONS = [];

export const SEGMENTS = { "feed/[key]": "feed/none" };
