/** A symmetric, positive definite matrix stored by rows from each one's first entry, and solved by Cholesky's method. */
export class Skyline {
  /** Entry (row, column) is at `origins[row] + column`. */
  private readonly origins: Int32Array;
  private readonly entries: Float64Array;

  /** `firsts` holds the column of each row's first entry. */
  constructor(private readonly firsts: Int32Array) {
    this.origins = new Int32Array(firsts.length);
    let count = 0;
    firsts.forEach((first, row) => {
      this.origins[row] = count - first;
      count += row - first + 1;
    });
    this.entries = new Float64Array(count);
  }

  clear(): void {
    this.entries.fill(0);
  }

  /** On or below the diagonal. */
  add(row: number, column: number, value: number): void {
    this.entries[this.origins[row] + column] += value;
  }

  /** Replaces the matrix by its factor. */
  factorise(): void {
    const { firsts, origins, entries } = this;
    for (let row = 0; row < firsts.length; row++) {
      const own = origins[row];
      for (let column = firsts[row]; column <= row; column++) {
        const other = origins[column];
        let value = entries[own + column];
        for (let k = Math.max(firsts[row], firsts[column]); k < column; k++)
          value -= entries[own + k] * entries[other + k];
        if (column === row && !(value > 0)) throw new Error("The structure is a mechanism.");
        entries[own + column] = column === row ? Math.sqrt(value) : value / entries[other + column];
      }
    }
  }

  /** Turns loads into displacements, in place. */
  solve(vector: Float64Array): Float64Array {
    const { firsts, origins, entries } = this;
    for (let row = 0; row < firsts.length; row++) {
      const own = origins[row];
      let value = vector[row];
      for (let k = firsts[row]; k < row; k++) value -= entries[own + k] * vector[k];
      vector[row] = value / entries[own + row];
    }
    for (let row = firsts.length - 1; row >= 0; row--) {
      const own = origins[row];
      const value = (vector[row] /= entries[own + row]);
      for (let k = firsts[row]; k < row; k++) vector[k] -= entries[own + k] * value;
    }
    return vector;
  }
}
