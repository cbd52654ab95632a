import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { cache, type ReactNode } from "react";
import { actorOrSignIn } from "@/app/api/access";
import { trainAddress } from "@/components/board/addresses";
import { TrainPage } from "@/components/board/train-page";
import type { PageProps } from "@/components/elements/view-request";
import { MessagesFor } from "@/components/ui/messages-for";
import { words } from "@/lib/language/words";
import { checkedTrain } from "@/lib/operations/trains/checked-train";
import { companyTypes } from "@/lib/operations/trains/type-links";
import { servedRegister } from "@/lib/snapshot/served-register";

const visibleTrain = cache(async (id: string) => {
  const actor = await actorOrSignIn(trainAddress(id));
  const register = await servedRegister();
  return { actor, store: register.store, train: (await checkedTrain(register, actor, id)) ?? notFound() };
});

export async function generateMetadata({ params }: PageProps<"id">): Promise<Metadata> {
  return { title: words("board.train.title", { number: (await visibleTrain((await params).id)).train.trainNumber }) };
}

export default async function Page({ params }: PageProps<"id">): Promise<ReactNode> {
  const { actor, store, train } = await visibleTrain((await params).id);
  const fleet = train.mayConfirm ? await companyTypes(store, train.company) : null;
  return (
    <MessagesFor namespaces={["board"]}>
      <TrainPage train={train} fleet={fleet} isManager={actor.role === "editor"} />
    </MessagesFor>
  );
}
