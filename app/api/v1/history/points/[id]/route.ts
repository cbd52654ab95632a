import { timelineHandler } from "../../timeline-handler";

export const GET = timelineHandler("point");
