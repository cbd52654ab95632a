export const WRITES = [];

export const QUESTIONS = ["POST /api/v1/envelopes"];

export const SEGMENTS = {};
