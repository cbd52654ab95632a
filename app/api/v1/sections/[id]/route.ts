import { elementHandler } from "@/app/api/element-reply";
import { sectionAnswer } from "@/lib/retrieval/elements/answers";
import { lookUpSection } from "@/lib/retrieval/elements/section";

export const GET = elementHandler("section", lookUpSection, sectionAnswer);
