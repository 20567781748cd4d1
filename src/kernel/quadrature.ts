// The six-point Gauss-Legendre rule on 0 to 1.
const HALF_NODES = [0.2386191860831969, 0.6612093864662645, 0.932469514203152];
const HALF_WEIGHTS = [0.467913934572691, 0.3607615730481386, 0.1713244923791704];

export const QUADRATURE_NODES: readonly number[] = [
  ...HALF_NODES.map((node) => (1 - node) / 2),
  ...HALF_NODES.map((node) => (1 + node) / 2),
];
export const QUADRATURE_WEIGHTS: readonly number[] = [...HALF_WEIGHTS, ...HALF_WEIGHTS].map((weight) => weight / 2);

/**
 * Row n holds the weights that integrate the polynomial through all nodes from 0 to node n. An inner integral can thus
 * reuse the values at the nodes.
 */
export const PARTIAL_QUADRATURE_WEIGHTS: readonly (readonly number[])[] = QUADRATURE_NODES.map((upper) =>
  QUADRATURE_NODES.map((own) => {
    const lagrange = (t: number): number =>
      QUADRATURE_NODES.reduce((product, node) => (node === own ? product : (product * (t - node)) / (own - node)), 1);
    return upper * QUADRATURE_NODES.reduce((sum, node, n) => sum + QUADRATURE_WEIGHTS[n] * lagrange(upper * node), 0);
  }),
);

/** The integral of a function that is smooth and changes moderately from `from` to `to`. */
export function computeIntegral(integrand: (x: number) => number, from: number, to: number): number {
  return (
    (to - from) *
    QUADRATURE_NODES.reduce((sum, node, n) => sum + QUADRATURE_WEIGHTS[n] * integrand(from + (to - from) * node), 0)
  );
}
