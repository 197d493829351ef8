import { createProblem } from '../../dom/problem.js';

/** Stands in for the class of Umbraco 17's `route-not-found.element.ts`. A route's `component` may be either. */
export const UmbRouteNotFoundElement = (): HTMLElement =>
  createProblem('This workspace has no page at this address. Choose an item in the tree.');
