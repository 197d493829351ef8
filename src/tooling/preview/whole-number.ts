/** What Umbraco stores under the value type INT. .NET rounds a half to the even number, and its cast wraps around. */
export function toInt32(number: number): number | null {
  if (Math.abs(number) >= 2 ** 63) return null;
  const isHalfway = Math.abs(number % 1) === 0.5;
  const rounded = isHalfway ? 2 * Math.round(number / 2) : Math.round(number);
  return Number(BigInt.asIntN(32, BigInt(rounded)));
}
