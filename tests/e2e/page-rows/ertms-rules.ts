export default [
  {
    persona: "visitor",
    prepare: async () => ({}),
    rows: { "/ertms-rules": {}, "/ertms-rules/[number]": { number: "6.41" } },
  },
];
