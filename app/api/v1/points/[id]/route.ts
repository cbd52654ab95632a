import { elementHandler } from "@/app/api/element-reply";
import { pointAnswer } from "@/lib/retrieval/elements/answers";
import { lookUpPoint } from "@/lib/retrieval/elements/point";

export const GET = elementHandler("point", lookUpPoint, pointAnswer);
