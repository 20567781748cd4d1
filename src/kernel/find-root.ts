/**
 * The root of an `increasing` function in [`low`, `high`], by bisection. Without a sign change the result converges to
 * the nearer bound. It stops at an interval of width `tolerance` × max(1, `low`), or at adjacent doubles.
 */
export function findRoot(
  increasing: (x: number) => number,
  low: number,
  high: number,
  tolerance: number = 1e-18,
): number {
  let middle = (low + high) / 2;
  while (high - low > tolerance * Math.max(1, low) && low < middle && middle < high) {
    if (increasing(middle) < 0) low = middle;
    else high = middle;
    middle = (low + high) / 2;
  }
  return middle;
}
