import { address } from "@/components/ui/addresses";

export const MESSAGE_PAGES = { editor: "/messages/new", upload: "/messages/upload", settings: "/messages/settings" };
export const MESSAGES_API = "/api/v1/messages";

export const changeAddress = (train: string): string => address(MESSAGE_PAGES.editor, { train });
export const copyAddress = (copy: string, test: boolean): string =>
  address(MESSAGE_PAGES.editor, { copy, test: test ? "true" : undefined });
