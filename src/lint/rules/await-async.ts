import { assertionIn } from '../assertions'
import { ourExportCalledBy } from '../imports'
import { ASYNC_HELPERS, ASYNC_METHODS } from '../names'
import { lossOf } from '../promises'
import { type Fixer, functionAround, type Rule, withWrappers } from '../syntax'

interface Options {
  /** The methods of the project's own async matchers. */
  readonly methods?: readonly string[]
  /** Methods and helpers to leave alone. */
  readonly ignore?: readonly string[]
}

const NAMES = { type: 'array', items: { type: 'string' } }

export const awaitAsync: Rule = {
  meta: {
    type: 'problem',
    docs: { description: 'Await the methods and helpers that take time' },
    messages: {
      notAwaited: '{{name}} takes time, and its promise is thrown away. Await it in an async function, or return it.',
      inForEach: 'forEach does not wait for {{name}}. Await it in a for…of loop, or use map and await Promise.all.',
      inMap:
        'Nothing waits for {{name}}, because map only collects the promises. Write await Promise.all(list.map(…)).',
    },
    schema: [{ type: 'object', properties: { methods: NAMES, ignore: NAMES }, additionalProperties: false }],
    fixable: 'code',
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
        const isStatement = withWrappers(call).parent.type === 'ExpressionStatement'
        const lacksOnlyAwait = messageId === 'notAwaited' && isStatement && functionAround(call)?.async
        const fix = lacksOnlyAwait ? (fixer: Fixer) => fixer.insertTextBefore(call, 'await ') : null
        context.report({ node: call, messageId, data: { name }, fix })
      },
    }
  },
}
