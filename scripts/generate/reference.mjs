// Writes docs/matchers.md.
import { familiesOf, familyTable, titleOf } from './families.mjs'

export const OPENING_EXAMPLE = `expect('Rex').toStartWith('R')
expect('Rex').toMeet(startWith('R'))
expect({ name: 'Rex' }).toHaveProperties({ name: startWith('R') })`

const INTRODUCTION = `# Matcher reference

<!-- Generated from the doc comments by npm run generate. Do not edit. -->

A matcher is a value that you import from \`nimble-matchers\`, such as \`startWith('R')\`. You can apply it with \`toMeet\`, or put
it anywhere inside the expected value of another matcher. Most matchers are also a method of \`expect\`, which needs no import.

\`\`\`js
${OPENING_EXAMPLE}
\`\`\`

Each entry below says what its *subject* may be. That is the value that you give to \`expect\`. The matcher cannot judge any other
subject, so the assertion then fails with or without \`.not\`. The failure calls this *invalid*.
[How matching works](matching.md) has the rules.

A method that "needs /all" comes with the set-up files \`nimble-matchers/jest/all\` and \`nimble-matchers/vitest/all\`, and not with
[the smaller ones](compatibility.md#entries). An argument with a \`?\` may be left out. Under Jest, write \`jest.fn()\` where an
example has \`vi.fn()\`.`

const oneLine = (text) => text.replace(/\s*\n\s*/g, ' ')
const cell = (text) => oneLine(text).replaceAll('|', '\\|')
const codeBlock = (code) => `\`\`\`js\n${code}\n\`\`\``
const paragraphs = (...texts) => texts.flat().filter(Boolean).join('\n\n')

function callOf(name, parameters) {
  const written = parameters.map(
    ({ name, isRest, isOptional }) => `${isRest ? '...' : ''}${name}${isOptional ? '?' : ''}`,
  )
  return `${name}(${written.join(', ')})`
}

/** The assertion as a user writes it, and under it the matcher as a value. */
function signaturesOf({ name, method, parameters, isAsync, isPlain }) {
  const start = `${isAsync ? 'await ' : ''}expect(subject).`
  if (!method) return `${start}${isAsync ? 'toMeetAsync' : 'toMeet'}(${callOf(name, parameters)})`
  const assertion = `${start}${callOf(method, parameters)}${isPlain ? '' : ' // needs /all'}`
  return name ? `${assertion}\n${callOf(name, parameters)}` : assertion
}

function argumentList({ subject, parameters }) {
  return [{ name: 'subject', description: subject }, ...parameters]
    .filter(({ description }) => description)
    .map(({ name, description }) => `- \`${name}\`: ${oneLine(description)}`)
    .join('\n')
}

function optionTables(parameters = []) {
  const row = ({ name, byDefault, description }) => `| \`${name}\` | ${cell(byDefault)} | ${cell(description)} |`
  return parameters
    .filter(({ options }) => options.length > 0)
    .map(({ name, options }) =>
      [`| Key of \`${name}\` | Default | Meaning |`, '|---|---|---|', ...options.map(row)].join('\n'),
    )
}

const matcherSection = (entry) =>
  paragraphs(
    `### ${titleOf(entry)}`,
    codeBlock(signaturesOf(entry)),
    entry.summary,
    argumentList(entry),
    optionTables(entry.parameters),
    'Passes:',
    codeBlock(entry.example),
    'Fails:',
    codeBlock(entry.failing.text),
  )

const exportSection = ({ name, parameters, summary }) =>
  paragraphs(`### ${name}`, parameters && `\`${callOf(name, parameters)}\``, summary, optionTables(parameters))

export function reference(catalogue, otherExports) {
  const links = otherExports.map(({ name }) => `[${name}](#${name.toLowerCase()})`)
  return `${paragraphs(
    INTRODUCTION,
    `${familyTable(catalogue, '', titleOf)}\n| Other exports | ${links.join(', ')} |`,
    familiesOf(catalogue).flatMap(({ title, entries }) => [`## ${title}`, ...entries.map(matcherSection)]),
    '## Other exports',
    'These are not matchers. [Write a matcher](guide/custom-matchers.md) shows those for matchers of your own at work.',
    otherExports.map(exportSection),
  )}\n`
}
