export default [
  {
    persona: "undertaking",
    prepare: async () => ({}),
    rows: { "/messages/new": { query: { test: "true" } }, "/messages/settings": {}, "/messages/upload": {} },
  },
];
