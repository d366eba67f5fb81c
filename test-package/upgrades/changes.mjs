// The kinds of change that each release has made to the results in the records.
//
// A kind has the `words` of its row in docs/upgrading.md, and three patterns. They match the change, as in
// 'mismatch → invalid', the text of the call, and the name of the subject. For a label that name is `label` or `phrase`.

const kind = (words, change, call, subject) => ({ words, change, call, subject })

const ANY = /./
const PROMISES = /promise$/
const NOW_MATCHES = /^mismatch → match/
const NOW_INVALID = /^mismatch → invalid/
const NO_LONGER_MATCHES = /^match → mismatch/

/** By the heading of their section in docs/upgrading.md. */
export const CHANGES = {
  'From 0.1 to 0.2': [
    kind('private fields or only getters', /→ mismatch/, /^equal\(new Money/, /^instance with|^empty object|a getter/),
    kind('as in `equal({})`', NO_LONGER_MATCHES, /^equal\(\{\}\)/, /^instance with/),
    kind('A string that is sought in a Buffer', NOW_INVALID, /(startWith|contain)\('/, /^(bytes|floats)$/),
    kind('A RegExp as an item to look for', NOW_INVALID, /^(startWith|contain)\(\//, ANY),
    kind('a key that is asked of a promise', NOW_INVALID, /^havePropert/, PROMISES),
    kind('`optional(…)` works in `haveProperties`', NOW_MATCHES, /^haveProperties.*optional/, ANY),
    kind('judge values that order themselves', /^invalid → mismatch/, /^haveMaxValueOf/, /^decimals$/),
  ],
  'From 0.2 to 0.3': [
    kind(
      'A promise that is compared with a value',
      NOW_INVALID,
      /^(matchDeeply|equal|beI[nd]|beTrue|beFalse|conformTo)/,
      PROMISES,
    ),
  ],
  'From 0.3 to 0.4': [
    kind('`phrase` words a nested matcher in English', ANY, ANY, /^phrase$/),
    kind('is made by `describedAs` or `satisfy`', ANY, /^(describedAs|satisfy)\(.*phrase/, /^label$/),
    kind('Bytes that are sought in bytes', NOW_INVALID, /^contain\(Buffer/, /^floats$/),
    kind('Asking a Response for a key that it lacks', NOW_INVALID, /^(haveKey|haveProperties)\(/, /^Response$/),
    kind('if one of its entries or items would match', NOW_INVALID, /^haveProperties/, /^(records|Map)$/),
    kind('A path may have brackets', /^mismatch → /, /^havePropert.*(\[[0*]\]|\*\*)/, ANY),
    kind('A path may start with a dot', /^mismatch → /, /^haveProperty\('\.a/, ANY),
    kind('it reaches the entries of a Map', NOW_MATCHES, /^haveProperty\(/, /^(Map|Headers)$/),
  ],
  'From 0.4 to 0.5': [
    kind('`Symbol.hasInstance` about primitives', NOW_MATCHES, /^beKindOf\(Even/, /^(zero|four)$/),
    kind('A RegExp in a description', NOW_INVALID, /^conformTo\(\{ id: \//, /^wider record$/),
    kind('An array in a description', NOW_INVALID, /^conformTo\(\{ scores: \[Number/, /^nested record$/),
    kind(
      'no longer matches a primitive',
      NO_LONGER_MATCHES,
      /^conformTo\(\{ note/,
      /^(true|zero|four|NaN|bigint|symbol)$|(one|text)$/,
    ),
    kind('no longer matches a primitive', NO_LONGER_MATCHES, /^conformTo\(\{ meta/, /^nested record$/),
    kind('no longer matches a promise', /^match → invalid/, /^conformTo\(\{ note/, PROMISES),
    kind('compares decimals by their value', /match → (mis)?match/, /^matchDeeply.*Big.*tolerance/, /^decimals$/),
    kind('`beCloseTo` judges a decimal', /^invalid → /, /^beCloseTo/, /^decimal$/),
    kind('Two `SuppressedError`s', NO_LONGER_MATCHES, /^equal\(suppressed/, /^SuppressedError$/),
    kind('that name now stands for all of its values', NO_LONGER_MATCHES, /keyPaths/, /^query$/),
    kind("A header's name may be in any letter case", NOW_MATCHES, /ignorePaths: \['Date/, /^Headers$/),
    kind('`change` sees all the state', NOW_MATCHES, /^change/, /replaces a key/),
    kind(
      '`*` stands for any item',
      NOW_MATCHES,
      /^haveProperty\('\*'/,
      /^(numbers|texts|list with a|list of|records|decimals|Set)/,
    ),
    kind('`*` stands for any item', NOW_MATCHES, /^haveProperty\('users(\.\*\.|\[\*)/, /^team$/),
    kind('A path that ends in `**`', /^mismatch → /, /^haveProperty\('\*\*',/, /^team$|a getter|^async mock$/),
    kind('also searches what `toJSON` returns', NOW_MATCHES, /^haveProperty\('\*\*\.token/, /toJSON/),
    kind('no longer finds the methods of built-in classes', /^match → /, /^haveProperty\('\*\*\.keys/, ANY),
    kind('an empty part of a URL', NO_LONGER_MATCHES, /^haveProperty\('\*\*\.username/, /^URL$/),
    kind('take no `*` or `**`', NOW_INVALID, /^(haveKey|haveProperties)\(.*\*\*/, /^team$|one star|toJSON/),
    kind('The subject is JSON text', NOW_INVALID, /^haveProperty\('(users|\*\*)/, /^JSON text$/),
    kind('The body of a Response', NOW_INVALID, /^have(Property|Entry|Entries|Value)\(/, /^Response$/),
    kind('is invalid on a promise', NOW_INVALID, /^haveProperty\(.*\*\*/, PROMISES),
    kind('missed the entry of that name', /^match → invalid/, /^haveProperties.*optional/, /(Map|Headers)$/),
    kind('an entry wins over a method', NOW_MATCHES, /searchParams\.sort/, /^URL$/),
    kind('`size` is the number of entries', NOW_INVALID, /searchParams\.size/, /^URL$/),
    kind('a key that is literally named `[0]`', NOW_MATCHES, /errors\.\[0\]/, /^key in brackets$/),
    kind('literally named `[0]` or `**`', NO_LONGER_MATCHES, /globs\.\*\*/, /^key of two stars$/),
    kind(
      'The array lacks this property, but one of its items has it',
      NOW_INVALID,
      /^haveProperty\('\.?a'/,
      /^records$/,
    ),
    kind(
      'A class or a RegExp that is sought',
      NOW_INVALID,
      /^contain\(Number/,
      /^(numbers|list with a|Set|iterator|bytes|floats)/,
    ),
    kind('`haveDescription` is invalid on a promise', NOW_INVALID, /^haveDescription/, PROMISES),
    kind('for a call that returned a promise', NOW_INVALID, /returned/, /^async mock$/),
    kind('are invalid if an argument would match', NOW_INVALID, /^haveCall\(matchError/, /with an error$/),
    kind('a string that the RegExp matches', NOW_INVALID, /^haveCall\(\[\//, /^mock$/),
    kind('the constructor of a mocked class', NOW_MATCHES, /^haveCallsInOrder/, /mocked class$/),
    kind('`print` names the class of a number from big.js', ANY, /^describedAs\(print\(new Big/, /^label$/),
  ],
}
