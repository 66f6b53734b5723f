/** The most calls that fall in any 10 s, given their times in order. */
export const busiestTenSeconds = (times: number[]) =>
  Math.max(...times.map((start, index) => times.slice(index).filter(time => time - start <= 10_000).length))
