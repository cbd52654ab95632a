const order = {
  type: "03",
  signalBox: "Desk 1",
  date: "2024-01-25",
  time: "09:30",
  trainNumber: "4711",
  at: { signal: "12" },
  track: "2",
  instructions: { remainAtStandstill: true },
};

// Each writes in a log of their own.
export const WRITES = [["POST /api/v1/orders", ["editor", "otherEditor", "undertaking"], { body: order }]];

export const QUESTIONS = [];

export const SEGMENTS = {};
