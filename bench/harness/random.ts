/** Numbers from 0 up to 1 that are the same in every run, so that each contender gets one load. */
export function seededRandom(seed: number): () => number {
  let state = seed
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32
}
