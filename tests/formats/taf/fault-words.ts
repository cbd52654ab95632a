import { faultWords, placeWords } from "@/lib/language/composition-words";

export const placedFaultWords = (fault) => `${placeWords(fault)}: ${faultWords(fault)}`;
