export const QUESTIONS = ["POST /api/v1/messages/conversion"];
