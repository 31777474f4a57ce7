/** The smallest sample that at least `share` of all samples do not exceed. */
export function percentile(samples: ArrayLike<number>, share: number): number {
  if (!samples.length) throw new Error('There are no samples')
  return Float64Array.from(samples).sort()[Math.ceil(share * samples.length) - 1]!
}

export function median(samples: ArrayLike<number>): number {
  return percentile(samples, 0.5)
}
