// The families of matchers. A matcher belongs to the one that is named as its folder.

const TITLES = {
  types: 'Types',
  general: 'Values',
  numbers: 'Numbers and order',
  text: 'Text',
  collections: 'Collections',
  arrangement: 'Order, uniqueness and counts',
  dictionaries: 'Keys and entries',
  errors: 'Errors',
  effects: 'Changes and events',
  dates: 'Dates',
  http: 'JSON and responses',
  mocks: 'Mocks',
  promises: 'Promises',
  streams: 'Streams',
  logic: 'Logic',
  applying: 'Applying a matcher',
  waiting: 'Waiting',
}

/** The name of a matcher, or of a method that has no matcher. */
export const titleOf = (entry) => entry.name ?? entry.method

export function familiesOf(catalogue) {
  const stray = catalogue.find((entry) => !(entry.family in TITLES))
  if (stray) throw new Error(`The folder of ${titleOf(stray)} needs a title in scripts/generate/families.mjs`)
  return Object.entries(TITLES).map(([family, title]) => ({
    title,
    entries: catalogue.filter((entry) => entry.family === family),
  }))
}

/** A table of every matcher, with links to the reference. `page` is the path to that, and `label` gives a link's text. */
export function familyTable(catalogue, page, label) {
  const link = (entry) => `[${label(entry)}](${page}#${titleOf(entry).toLowerCase()})`
  const rows = familiesOf(catalogue).map(({ title, entries }) => `| ${title} | ${entries.map(link).join(', ')} |`)
  return ['| Family | Matchers |', '|---|---|', ...rows].join('\n')
}
