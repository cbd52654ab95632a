import { CATEGORIES } from "../rules/load";

/** The lightest category of EN 15528 that bears these loads. Axle spacing counts too, so a user must confirm it. */
export const suggestedCategory = (tonnesPerAxle: number, tonnesPerMetre: number): string | undefined =>
  Object.entries(CATEGORIES).find(([, [axle, metre]]) => tonnesPerAxle <= axle && tonnesPerMetre <= metre)?.[0];
