const { sqrt, min } = Math;

/**
 * Least squares for equations that each touch at most `width` neighbouring unknowns, by Givens rotations.
 * Unlike the normal equations this does not square the condition number, which matters for high orders and large λ.
 * Add the equations in the order of their first unknown: the work is then linear in their number.
 */
export class BandLeastSquares {
  readonly size: number;
  readonly width: number;
  /** The triangular factor R. Each row is stored as `width` entries, starting at the diagonal. */
  private readonly factor: Float64Array;
  private readonly target: Float64Array;
  private readonly equation: Float64Array;

  constructor(size: number, width: number) {
    this.size = size;
    this.width = width;
    this.factor = new Float64Array(size * width);
    this.target = new Float64Array(size);
    this.equation = new Float64Array(width);
  }

  /** Adds weight·(Σ coefficients[k]·x[first + k] − value)² to the sum of squares. */
  add(first: number, coefficients: ArrayLike<number>, value: number, weight: number): void {
    const { factor, target, equation, width, size } = this;
    const root = sqrt(weight);
    for (let k = 0; k < width; k++) equation[k] = k < coefficients.length ? root * coefficients[k] : 0;
    let rest = root * value;
    for (let row = first, open = true; open && row < size; row++) {
      const at = row * width;
      const length = sqrt(factor[at] * factor[at] + equation[0] * equation[0]);
      const cosine = length === 0 ? 1 : factor[at] / length;
      const sine = length === 0 ? 0 : equation[0] / length;
      factor[at] = length;
      open = false;
      for (let k = 1; k < width; k++) {
        equation[k - 1] = cosine * equation[k] - sine * factor[at + k];
        factor[at + k] = cosine * factor[at + k] + sine * equation[k];
        open ||= equation[k - 1] !== 0;
      }
      equation[width - 1] = 0;
      const before = target[row];
      target[row] = cosine * before + sine * rest;
      rest = cosine * rest - sine * before;
    }
  }

  /** The solution. An unknown that the equations do not determine is not finite. */
  solve(): Float64Array {
    const { factor, target, width, size } = this;
    const x = new Float64Array(size);
    for (let row = size - 1; row >= 0; row--) {
      let rest = target[row];
      for (let k = 1; k < min(width, size - row); k++) rest -= factor[row * width + k] * x[row + k];
      x[row] = rest / factor[row * width];
    }
    return x;
  }

  /** The diagonal of (R′R)⁻¹, by Takahashi's recursion, which needs the inverse only within the band. */
  variances(): Float64Array {
    const { factor, width, size } = this;
    const inverse = new Float64Array(size * width);
    const entry = (i: number, j: number): number => (i <= j ? inverse[i * width + j - i] : inverse[j * width + i - j]);
    for (let row = size - 1; row >= 0; row--) {
      const reach = min(width, size - row);
      const diagonal = factor[row * width];
      for (let offset = reach - 1; offset >= 0; offset--) {
        let rest = offset === 0 ? 1 / diagonal : 0;
        for (let k = 1; k < reach; k++) rest -= factor[row * width + k] * entry(row + k, row + offset);
        inverse[row * width + offset] = rest / diagonal;
      }
    }
    return Float64Array.from({ length: size }, (_, row) => inverse[row * width]);
  }
}
