export const WRITES = [
  ["POST /api/v1/sources/[state]/sync", ["admin"], { status: 404 }],
  ["DELETE /api/v1/sources/[state]", ["admin"], { status: 404 }],
  ["PUT /api/v1/sources/[state]", ["admin"], { body: { url: "not an address" }, status: 400 }],
];

export const SEGMENTS = { "sources/[state]": "sources/NL", "releases/[edition]": "releases/1" };
