/** The indicators as the API gives them. */
import type { Figure, Share } from "./figures";
import { className, definitionOf, headlineOf, indicatorName } from "./indicator-words";

export interface FigureAnswer extends Figure {
  readonly name: string;
  /** What `yes` stands for. */
  readonly headline: string;
  readonly definition: string;
  readonly shares: readonly (Share & { readonly name: string })[];
}

export const figureAnswer = (figure: Figure): FigureAnswer => ({
  ...figure,
  name: indicatorName(figure.id),
  headline: headlineOf(figure.id),
  definition: definitionOf(figure.id),
  shares: figure.shares.map((share) => ({ ...share, name: className(share.class) })),
});
