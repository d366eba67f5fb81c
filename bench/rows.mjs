// What is compared with what, and the target for each ratio. A row is [work, ours, other, unit, target?].

const valuesOf = (samples, name) =>
  samples
    .filter((sample) => sample.name === name)
    .map(({ value }) => value)
    .sort((a, b) => a - b)
export const medianIn = (samples) => (name) => valuesOf(samples, name)[valuesOf(samples, name).length >> 1]

export function rowsFor(samples, runner, nodeMajor) {
  const sorted = (name) => valuesOf(samples, name)
  const median = medianIn(samples)
  const target = (jest, vitest) => ({ jest, vitest })[runner]
  // These are small differences between processes, in which the fastest batch is far steadier than the median.
  const added = (plugin) => sorted(`toBe ${plugin}`)[0] - sorted('toBe none')[0]
  const cost = (step, plugin) => median(`${step} ${plugin}`) - median(`${step} none`)
  const peer = (name, target) => [
    `2,000 records in any order, against ${name}`,
    median('any order'),
    median(name),
    'ms',
    target,
  ]
  return [
    [
      'Loading the set-up entry, against jest-extended',
      cost('load', 'ours'),
      cost('load', 'jest-extended'),
      'ms',
      target(0.35),
    ],
    ['The same, with the first use of a method', cost('use', 'ours'), cost('use', 'jest-extended'), 'ms'],
    [
      'The same, with an import and a first use',
      cost('import', 'ours'),
      cost('import', 'jest-extended'),
      'ms',
      target(0.9),
    ],
    ['The same for the `/all` entry', cost('import', 'all'), cost('import', 'jest-extended'), 'ms', target(1)],
    [
      'Loading `/extended` with a first use, against jest-extended',
      cost('use', 'extended'),
      cost('use', 'jest-extended'),
      'ms',
      target(nodeMajor === 20 ? 1.5 : 0.9),
    ],
    runner === 'jest'
      ? [
          'Time that `/extended` adds to a built-in assertion, against jest-extended',
          added('extended'),
          added('jest-extended'),
          'µs',
          1.25,
        ]
      : [
          'A built-in assertion with `/extended`, against one with no plugin',
          sorted('toBe extended')[0],
          sorted('toBe none')[0],
          'µs',
        ],
    runner === 'jest'
      ? [
          'Time added to a built-in assertion, against jest-extended',
          added('ours'),
          added('jest-extended'),
          'µs',
          target(0.6),
        ]
      : ['A built-in assertion, against one with no plugin', sorted('toBe ours')[0], sorted('toBe none')[0], 'µs'],
    runner === 'jest'
      ? ['The same for the `/all` entry', added('all'), added('jest-extended'), 'µs', 1]
      : ['The same for the `/all` entry', sorted('toBe all')[0], sorted('toBe none')[0], 'µs'],
    [
      'A passing `toBeKindOf`, against a matcher that does nothing',
      median('toBeKindOf'),
      median('nothing'),
      'µs',
      target(1.15),
    ],
    [
      '2,000 records in any order, against an ordered `toEqual`',
      median('any order'),
      median('toEqual'),
      'ms',
      target(0.15, 0.6),
    ],
    ...[peer('jest-extended', target(1 / 200)), peer('hamjest'), peer('earl'), peer('chai')],
    [
      '2,000 records, all different, with the message, against that `toEqual`',
      median('all different'),
      median('toEqual'),
      'ms',
      target(2),
    ],
    ['100,000 records against 10,000: time', median('time 100000'), median('time 10000'), 'ms', target(15)],
    ['The same for `JSON.stringify` of each record', median('walk 100000'), median('walk 10000'), 'ms'],
    [
      '100,000 records against 10,000: extra memory',
      median('memory 100000'),
      median('memory 10000'),
      'MiB',
      target(15),
    ],
    [
      '`toMatchDeeply` on 2,000 records, against `toStrictEqual`',
      median('toMatchDeeply'),
      median('toStrictEqual'),
      'ms',
      target(0.1, 0.25),
    ],
    ['`tsc` on 1,000 assertions, against 1,000 built-in ones', median('tsc ours'), median('tsc built-in'), 'ms', 1.25],
    ['The check phase of that alone', median('check ours'), median('check built-in'), 'ms'],
  ]
}

export function packRows(samples) {
  const median = medianIn(samples)
  const growth = (work, name, unit = 'ms') => [
    `${work}: 100,000 against 10,000`,
    median(`${name} 100000`),
    median(`${name} 10000`),
    unit,
    15,
  ]
  return [
    [
      "A user's matcher with `args` and one `part`, against a matcher that does nothing",
      median('user'),
      median('empty'),
      'µs',
      1.25,
    ],
    [
      '`sendValues` on 100,000 items, against `for await` and `toContainExactly`',
      median('sendValues 100000'),
      median('for await 100000'),
      'ms',
      3,
    ],
    growth('`sendValues`, time', 'sendValues'),
    growth('`sendValues`, extra memory', 'stream memory', 'MiB'),
    [
      '`haveCall` on the last of 10,000 calls, against `toHaveBeenCalledWith`',
      median('haveCall passing 10000'),
      median('toHaveBeenCalledWith 10000'),
      'ms',
      1,
    ],
    [
      '`sendText` with `until`: 10 MB against 1 MB, in chunks of 64 bytes',
      median('sendText 10'),
      median('sendText 1'),
      'ms',
      15,
    ],
    [
      'A failing `haveCall` among 10,000 calls, against a passing one',
      median('haveCall failing 10000'),
      median('haveCall passing 10000'),
      'ms',
      4,
    ],
    ...['haveCall', 'haveCalls', 'haveCallsInOrder'].flatMap((name) =>
      ['passing', 'failing'].map((way) => growth(`\`${name}\`, ${way}`, `${name} ${way}`)),
    ),
  ]
}

export const namesIn = (samples, pattern) => [...new Set(samples.flatMap(({ name }) => pattern.exec(name)?.[1] ?? []))]

export function reachingRows(samples) {
  const median = medianIn(samples)
  return [
    ...namesIn(samples, /^reaching (.*) 1$/).map((name) => [
      `${name}, against a tenth`,
      median(`reaching ${name} 1`),
      median(`reaching ${name} 0.1`),
      'ms',
      15,
    ]),
    [
      '`haveProperties` with `ignoreOrder` on 20,000 records, against plain records in any order',
      median('pattern partial'),
      median('pattern plain'),
      'ms',
      4,
    ],
  ]
}

export function extendedRows(samples, runner) {
  const median = medianIn(samples)
  const named = (pattern) => namesIn(samples, pattern)
  return [
    [
      '`toIncludeSameMembers` on 2,000 records in reverse order, against jest-extended',
      median('reversed ours'),
      median('reversed theirs'),
      'ms',
      runner === 'jest' ? 0.01 : undefined,
    ],
    [
      'With no tester: `toIncludeSameMembers`, which would ask in both orders, against `toContainExactlyInAnyOrder`',
      median('both orders'),
      median('one order'),
      'ms',
      1.1,
    ],
    ...named(/^small ours (.*)/).map((name) => [
      `\`${name}\` on small values, against jest-extended`,
      median(`small ours ${name}`),
      median(`small theirs ${name}`),
      'µs',
      1.25,
    ]),
    ...named(/^large (.*) 2000$/).map((name) => [
      `\`${name}\`: 20,000 against 2,000`,
      median(`large ${name} 20000`),
      median(`large ${name} 2000`),
      'ms',
      15,
    ]),
  ]
}

export function graphRows(samples) {
  const median = medianIn(samples)
  const graph = (name, what) => [
    [`Failing on ${what}, against \`toEqual\``, median(`${name} ours 100`), median(`${name} toEqual 100`), 'ms', 4],
    ['The same, against a quarter of the size', median(`${name} ours 100`), median(`${name} ours 25`), 'ms', 6],
  ]
  const hidden = (name, work) =>
    [2000, 20_000].map((size) => [
      `${work} on ${size.toLocaleString('en')} instances with private state, against a passing any-order match`,
      median(`private ${name} ${size}`),
      median(`private passing ${size}`),
      'ms',
      4,
    ])
  return [
    ...graph('syntax', 'GraphQL syntax trees of 100 fields'),
    ...graph('rows', '1,000 rows with back-references'),
    ...hidden('unique', '`beUnique`'),
    ...hidden('failing', 'A failing any-order match'),
  ]
}

export function bareRows(samples) {
  const median = medianIn(samples)
  const peer = (name) => [
    `\`matchDeeply\` on 2,000 records, against \`${name}\``,
    median('matchDeeply'),
    median(name),
    'ms',
  ]
  const failure = (name, what) => [
    `Failing on two unrelated ${what}, against building them`,
    median(`fail ${name}`),
    median(`build ${name}`),
    'ms',
    5,
  ]
  return [
    peer('fast-equals'),
    peer('isDeepStrictEqual'),
    ...['instances', 'Dates', 'Maps', 'typed arrays'].map((kind) => [
      `The same on 2,000 ${kind}`,
      median(`matchDeeply ${kind}`),
      median(`isDeepStrictEqual ${kind}`),
      'ms',
      1.5,
    ]),
    failure('numbers', 'lists of 100,000 numbers'),
    failure('records', 'lists of 100,000 records'),
    failure('texts', 'texts of 10 MB'),
  ]
}

export function linearRows(samples) {
  const median = medianIn(samples)
  return [
    ...namesIn(samples, /^linear (.*) 2000$/).map((name) => [
      `${name}: 20,000 against 2,000`,
      median(`linear ${name} 20000`),
      median(`linear ${name} 2000`),
      'ms',
      15,
    ]),
    [
      '`matchJson` on 10 MB, against `JSON.parse` and `matchDeeply`',
      median('matchJson'),
      median('parse and matchDeeply'),
      'ms',
      2,
    ],
    [
      'A negated `haveProperty` on 10 MB that is not JSON, against that',
      median('not JSON'),
      median('parse and matchDeeply'),
      'ms',
    ],
    ...namesIn(samples, /^(refusal .*)/).map((name) => [
      `The ${name}, against five seconds`,
      median(name),
      5000,
      'ms',
      1,
    ]),
  ]
}
