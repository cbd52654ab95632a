import { add, copy } from "./add";
import { change } from "./change";
import { close, remove } from "./close";
import type { Outcome, ParsedCommand, Workplace } from "./commands";
import { renew } from "./renew";
import { setOnTracks } from "./set-on-tracks";
import { split } from "./split";

/** The edit that a command makes. Throws an `EditRefusal` where it makes none. */
export function carryOut(workplace: Workplace, command: ParsedCommand): Outcome {
  switch (command.action) {
    case "change":
      return change(workplace, command);
    case "add":
      return add(workplace, command);
    case "copy":
      return copy(workplace, command);
    case "close":
      return close(workplace, command);
    case "remove":
      return remove(workplace, command);
    case "split":
      return split(workplace, command);
    case "set-on-tracks":
      return setOnTracks(workplace, command);
    case "renew":
      return renew(workplace, command);
  }
}
