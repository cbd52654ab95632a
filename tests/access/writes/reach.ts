export const QUESTIONS = ["POST /api/v1/reach", "POST /api/v1/matrix", "POST /api/v1/openings"];
