export const median = numbers => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]

export const verdict = (figure, target) => `at most ${target}: ${figure <= target ? 'met' : 'MISSED'}`

/** Prints rows of cells under a title, in aligned columns. */
export function printTable(title, rows) {
  const width = column => Math.max(...rows.map(row => String(row[column] ?? '').length))
  const line = row => row.map((cell, column) => String(cell).padEnd(width(column))).join('  ')
  console.log(`\n${title}\n${rows.map(row => '  ' + line(row).trimEnd()).join('\n')}`)
}

/** Microseconds of processor time so far, garbage collection included. Other programs do not add to it. */
export function processorTime() {
  const { user, system } = process.cpuUsage()
  return user + system
}
