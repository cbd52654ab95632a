const body = { kind: "vehicle", name: "Locomotive", content: { maxSpeed: 140 } };

export const WRITES = [
  ["POST /api/v1/fleet", ["undertaking"], { body }],
  ["PUT /api/v1/fleet/[id]", ["undertaking"], { id: "none", body, status: 404 }],
  ["DELETE /api/v1/fleet/[id]", ["undertaking"], { id: "none", status: 404 }],
];

export const QUESTIONS = ["POST /api/v1/vehicles/eratv"];

export const SEGMENTS = { "fleet/[id]": "fleet/none" };
