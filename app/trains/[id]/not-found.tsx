import type { ReactNode } from "react";
import { boardAddress } from "@/components/board/addresses";
import { NoticePage } from "@/components/ui/notice-page";
import { words } from "@/lib/language/words";

/** The same for another company's train as for one that does not exist. */
export default function NotFound(): ReactNode {
  return (
    <NoticePage title={words("shell.notFound.title")} text={words("board.problems.unknownTrain")}>
      <a href={boardAddress()} className="link">
        {words("board.title")}
      </a>
    </NoticePage>
  );
}
