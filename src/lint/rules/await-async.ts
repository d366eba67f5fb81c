import { type Assertion, assertionIn } from '../assertions'
import { ourExportCalledBy } from '../imports'
import { ASYNC_HELPERS, ASYNC_METHODS } from '../names.generated'
import { lossOf } from '../promises'
import { type Fix, functionAround, type Rule, statementsOf, withWrappers } from '../syntax'

interface Options {
  /** The methods of the project's own async matchers. */
  readonly methods?: readonly string[]
  /** Methods and helpers to leave alone. */
  readonly ignore?: readonly string[]
}

const NAMES = { type: 'array', items: { type: 'string' } }

/** jest-extended has methods of these names too, and does not notice when they are not awaited. */
const SHARED_WITH_JEST_EXTENDED = ['toResolve', 'toReject']

/**
 * Whether a test can pass although this assertion is not awaited. With any other async assertion, our set-up module
 * (such as `nimble-matchers/jest`) notices the missing `await` and fails the test.
 */
const canPassUnawaited = ({ method, modifiers }: Assertion): boolean =>
  modifiers.some((modifier) => modifier !== 'not') ||
  SHARED_WITH_JEST_EXTENDED.includes(method) ||
  !ASYNC_METHODS.includes(method)

export const awaitAsync: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'Await the methods and helpers that take time' },
    messages: {
      notAwaited: '{{name}} takes time, and its promise is thrown away. Await it in an async function, or return it.',
      inForEach: 'forEach does not wait for {{name}}. Await it in a for…of loop, or use map and await Promise.all.',
      inMap:
        'Nothing waits for {{name}}, because map only collects the promises. Write await Promise.all(list.map(…)).',
      addAwait: 'Add await. Check that the promise does not depend on a later line, which would then never run.',
    },
    schema: [{ type: 'object', properties: { methods: NAMES, ignore: NAMES }, additionalProperties: false }],
    fixable: 'code',
    hasSuggestions: true,
  },
  create(context) {
    const { methods = [], ignore = [] } = (context.options[0] ?? {}) as Options
    const watched = (names: readonly string[]): Set<string> => new Set(names.filter((name) => !ignore.includes(name)))
    const [asyncMethods, asyncHelpers] = [watched([...ASYNC_METHODS, ...methods]), watched(ASYNC_HELPERS)]
    return {
      CallExpression(call) {
        const assertion = assertionIn(call, context, asyncMethods)
        const name = assertion?.method ?? ourExportCalledBy(call, context)
        if (name === undefined || (assertion ? assertion.isAsymmetric : !asyncHelpers.has(name))) return
        const messageId = lossOf(call, context)
        if (messageId === undefined) return
        const problem = { node: call, messageId, data: { name } }
        const statement = withWrappers(call).parent
        const test = functionAround(call)
        if (messageId !== 'notAwaited' || statement.type !== 'ExpressionStatement' || !test?.async)
          return context.report(problem)
        const fix: Fix = (fixer) => fixer.insertTextBefore(call, 'await ')
        // A passing test may settle the promise on a later line. With `await` it would hang before that line.
        const couldHang = assertion && canPassUnawaited(assertion) && statementsOf(test).at(-1) !== statement
        context.report(couldHang ? { ...problem, suggest: [{ messageId: 'addAwait', fix }] } : { ...problem, fix })
      },
    }
  },
}
