import { type Answer, allParts, type Matcher, part, print } from '../../index'
import { aList } from '../arguments'
import { aDictionary, type Dictionary, judgeAll, unlessHidden } from '../dictionary'
import { including, includingEach, includingSome, oneOf } from '../equality'
import { aValue, defineBuiltIn, describeItems } from '../internals'

const judgeValues = (actual: Dictionary, condition: Matcher): Answer =>
  unlessHidden(actual, part([], Object.values(actual), condition, 'its list of values'))

/** Passes for an object with that value under an own key. */
export const toContainValue: <Value = unknown>(value: Value) => Matcher = defineBuiltIn({
  name: 'toContainValue',
  args: [aValue],
  prerequisite: aDictionary,
  match: (actual: Dictionary, value: unknown) => judgeValues(actual, including(value)),
  message: (value) => `have the value ${print(value)}`,
})

/** Passes for an object with each of these values. */
export const toContainValues: <Value = unknown>(values: readonly Value[]) => Matcher = defineBuiltIn({
  name: 'toContainValues',
  args: [aList],
  prerequisite: aDictionary,
  match: (actual: Dictionary, values: readonly unknown[]) => judgeValues(actual, includingEach(values)),
  message: (values) => `have each of the values ${describeItems(values)}`,
})

/** Passes for an object with one of these values. */
export const toContainAnyValues: <Value = unknown>(values: readonly Value[]) => Matcher = defineBuiltIn({
  name: 'toContainAnyValues',
  args: [aList],
  prerequisite: aDictionary,
  match: (actual: Dictionary, values: readonly unknown[]) => judgeValues(actual, includingSome(values)),
  message: (values) => `have one of the values ${describeItems(values)}`,
})

/** Passes for an object with as many values as these, each of which is one of them. */
export const toContainAllValues: <Value = unknown>(values: readonly Value[]) => Matcher = defineBuiltIn({
  name: 'toContainAllValues',
  args: [aList],
  prerequisite: aDictionary,
  match(actual: Dictionary, values: readonly unknown[]) {
    const choices = oneOf(values, { isForList: true })
    return judgeAll(actual, values, allParts(Object.entries(actual).map(([key, value]) => part(key, value, choices))))
  },
  message: (values) => `have exactly the values ${describeItems(values)}`,
})
