import type { CodeList } from "../composition/codes";
import type { MessageFault, MessageNotice } from "../composition/fault";
import { faultPhrase, noticePhrase, placePhrase, codePhrase } from "./composition-phrases";
import { words } from "./words";

export const codeWords = (list: CodeList, code: string): string => codePhrase(words, list, code);

/** The cause alone, for a table or beside a field. */
export const faultWords = (fault: MessageFault): string => faultPhrase(words, fault);

export const noticeWords = (notice: MessageNotice): string => noticePhrase(words, notice);

/** The element's path, with its line and column where they are known. */
export const placeWords = (remark: MessageFault | MessageNotice): string => placePhrase(words, remark);

/** Place and cause in one line. */
export const placedNoticeWords = (notice: MessageNotice): string =>
  words("composition.placed", { place: placeWords(notice), cause: noticeWords(notice) });
