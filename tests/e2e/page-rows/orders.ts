const ORDER = {
  type: "03",
  signalBox: "Desk 1",
  date: "2024-01-25",
  time: "09:30",
  trainNumber: "4711",
  at: { point: "NLDEMO001", signal: "12" },
  track: "2",
  instructions: { remainAtStandstill: true },
};

export default [
  {
    persona: "editor-nl",
    prepare: async ({ make }) => ({ order: await make("orders", ORDER) }),
    rows: {
      "/orders": {},
      "/orders/[id]": { id: ({ order }) => order },
      "/orders/new": { query: { type: "01", trainNumber: "4711" } },
    },
  },
];
