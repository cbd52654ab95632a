const route = { from: "A", to: "B", train: { maxSpeed: 100 } };
const decision = { route, question: "none", engineer: "An engineer", decidedOn: "2024-01-25", reason: "Checked." };

export const WRITES = [
  ["POST /api/v1/decisions", ["undertaking"], { body: decision, status: 409 }],
  ["POST /api/v1/decisions/[id]/withdraw", ["undertaking"], { id: "none", status: 404 }],
  ["POST /api/v1/reports", ["undertaking"], { body: { name: "A to B", route } }],
  ["DELETE /api/v1/reports/[id]", ["undertaking"], { id: "none", status: 404 }],
];

export const QUESTIONS = ["POST /api/v1/routes/questions", "POST /api/v1/routes/report"];

export const SEGMENTS = {};
