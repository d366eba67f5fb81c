// Reads and writes the table of slips. As data it is `{ [matcher]: { [slip]: cell } }`.

/** The cell of a mismatch for which nobody has named a right test yet. */
export const UNEXPLAINED = '?'

const PLAIN_CELLS = ['match', 'refused', '-']

/** Any other cell is a mismatch, and holds the name of a right test. */
export const verdictIn = (cell) => (PLAIN_CELLS.includes(cell) ? cell : 'mismatch')

const isComment = (line) => line.startsWith('#')

export function parseTable(text) {
  const lines = text.split('\n').filter((line) => line !== '' && !isComment(line))
  const [[, ...slips], ...rows] = lines.map((line) => line.split(/ +/))
  return Object.fromEntries(
    rows
      .filter(([name]) => name !== 'matcher')
      .map(([name, ...cells]) => [name, Object.fromEntries(slips.map((slip, index) => [slip, cells[index]]))]),
  )
}

export const mapCells = (table, change) =>
  Object.fromEntries(
    Object.entries(table).map(([name, row]) => [
      name,
      Object.fromEntries(Object.entries(row).map(([slip, cell]) => [slip, change(cell, name, slip)])),
    ]),
  )

/** The text with these verdicts. A mismatch keeps the right test that it had, and a new one is left unexplained. */
export function withVerdicts(text, verdicts) {
  const old = parseTable(text)
  const table = mapCells(verdicts, (verdict, name, slip) => {
    const cell = old[name]?.[slip]
    if (verdict !== 'mismatch') return verdict
    return cell !== undefined && verdictIn(cell) === 'mismatch' ? cell : UNEXPLAINED
  })
  const lineOf = (name, cells) => `${name.padEnd(32)} ${cells.map((cell) => cell.padEnd(10)).join(' ')}`.trimEnd()
  const names = Object.keys(table)
  // The heading is repeated at each new first letter. Counting lines would move them all when a matcher is added.
  const lines = Object.entries(table).flatMap(([name, row], index) => [
    ...(name[0] !== names[index - 1]?.[0] ? ['', lineOf('matcher', Object.keys(row))] : []),
    lineOf(name, Object.values(row)),
  ])
  return `${[...text.split('\n').filter(isComment), ...lines].join('\n')}\n`
}
