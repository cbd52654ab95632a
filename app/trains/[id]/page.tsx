import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { trainAddress } from "@/components/board/addresses";
import { TrainPage } from "@/components/board/train-page";
import { MessagesFor } from "@/components/ui/messages-for";
import { words } from "@/lib/language/words";
import { checkedTrain } from "@/lib/operations/trains/checked-train";
import { companyTypes } from "@/lib/operations/trains/type-links";
import { servedRegister } from "@/lib/snapshot/served-register";

interface Props {
  readonly params: Promise<{ id: string }>;
}

const seen = cache(async (id: string) => {
  const [actor, register] = [await actorOrSignIn(trainAddress(id)), await servedRegister()];
  return { actor, store: register.store, train: (await checkedTrain(register, actor, id)) ?? notFound() };
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: words("board.train.title", { number: (await seen((await params).id)).train.trainNumber }) };
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  const { actor, store, train } = await seen((await params).id);
  const fleet = train.mayConfirm ? await companyTypes(store, train.company) : null;
  return (
    <MessagesFor namespaces={["board"]}>
      <TrainPage {...{ train, fleet }} isManager={actor.role === "editor"} />
    </MessagesFor>
  );
}
