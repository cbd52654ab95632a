const query = { from: "NLDEMO001", to: "NLDEMO012", train: "freight", brakePosition: "P" };

export default [{ persona: "visitor", prepare: async () => ({}), rows: { "/briefing": { query } } }];
