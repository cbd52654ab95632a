"use client";

import type { ComponentProps, ReactNode, SyntheticEvent } from "react";

/** A manager belongs to one state, and would leave nothing to show of another. */
function forgetManager({ target, currentTarget }: SyntheticEvent<HTMLFormElement>): void {
  const manager = currentTarget.elements.namedItem("manager");
  const stateChanged = target instanceof HTMLSelectElement && target.name === "state";
  if (stateChanged && manager instanceof HTMLSelectElement) manager.value = "";
}

/** A form that drops its manager when another state is chosen. */
export function ForgettingForm(props: ComponentProps<"form">): ReactNode {
  return <form {...props} onChange={forgetManager} />;
}
