/** The value below which a share of the values lie. */
export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];

/** Ratios as their median and quartiles, such as `1.14 (1.01-1.31)`. */
export function formatRatios(ratios) {
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  return `${median} (${low}-${high})`;
}
