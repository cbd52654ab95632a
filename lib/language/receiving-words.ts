import type { MessageFault, MessageNotice } from "../composition/fault";
import type { PayloadRefusal, SoapFault } from "../operations/common-interface/fault";
import type { Remark } from "../operations/messages/receipt";
import type { ReceivingRefusal } from "../operations/messages/refusal";
import { faultWords, noticeWords } from "./composition-words";
import { words } from "./words";

const remarkOf = ({ path, cause, line, column, field }: MessageFault | MessageNotice, message: string): Remark => ({
  field: path,
  message,
  cause,
  line,
  column,
  jsonField: field,
});

export const noticeRemark = (notice: MessageNotice): Remark => remarkOf(notice, noticeWords(notice));

export function receivingProblems({ cause, field, value, faults }: ReceivingRefusal): Remark[] {
  if (cause === "faults") return faults.map((fault) => remarkOf(fault, faultWords(fault)));
  return [{ field, message: words(`receiving.refusals.${cause}`, { value }), cause }];
}

export const payloadProblem = ({ cause, field, value }: PayloadRefusal): Remark => ({
  field,
  message: words(`receiving.payload.${cause}`, { value }),
  cause,
});

export const soapFaultWords = ({ cause, value }: SoapFault): string => words(`receiving.soap.${cause}`, { value });
