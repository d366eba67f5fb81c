import { type Answer, allParts, type Matcher, print } from '../../index'
import { aList } from '../arguments'
import { aDictionary, type Dictionary, judgeAll, judgeProperties } from '../dictionary'
import { choicesOf, findAnyItem, findEachItem, findEqualItem, judgeList } from '../equality'
import type { Work } from '../internals'
import { answerFromWork, atPart, aValue, defineBuiltIn, describeItems } from '../internals'
import { VALUE_SLIPS } from '../slips'

const judgeValues = (actual: Dictionary, search: (values: readonly unknown[]) => Work): Answer =>
  judgeProperties(actual, (owner) => judgeList('its list of values', Object.values(owner), search))

/** Passes for an object with that value under an own key. */
export const toContainValue: <Value = unknown>(value: Value) => Matcher = defineBuiltIn({
  name: 'toContainValue',
  args: [aValue],
  prerequisite: aDictionary,
  match: (actual: Dictionary, value: unknown) => judgeValues(actual, (list) => findEqualItem(list, value)),
  slips: VALUE_SLIPS,
  message: (value) => `have the value ${print(value)}`,
})

/** Passes for an object with each of these values. */
export const toContainValues: <Value = unknown>(values: readonly Value[]) => Matcher = defineBuiltIn({
  name: 'toContainValues',
  args: [aList],
  prerequisite: aDictionary,
  match: (actual: Dictionary, values: readonly unknown[]) => judgeValues(actual, (list) => findEachItem(list, values)),
  slips: VALUE_SLIPS,
  message: (values) => `have each of the values ${describeItems(values)}`,
})

/** Passes for an object with at least one of these values. */
export const toContainAnyValues: <Value = unknown>(values: readonly Value[]) => Matcher = defineBuiltIn({
  name: 'toContainAnyValues',
  args: [aList],
  prerequisite: aDictionary,
  match: (actual: Dictionary, values: readonly unknown[]) => judgeValues(actual, (list) => findAnyItem(list, values)),
  slips: VALUE_SLIPS,
  message: (values) => `have one of the values ${describeItems(values)}`,
})

/** Passes for an object that has as many values as the list has items, and whose every value is in the list. */
export const toContainAllValues: <Value = unknown>(values: readonly Value[]) => Matcher = defineBuiltIn({
  name: 'toContainAllValues',
  args: [aList],
  prerequisite: aDictionary,
  match(actual: Dictionary, values: readonly unknown[]) {
    const choices = choicesOf(values, { isForList: true })
    const judgeValue = ([key, value]: [string, unknown]): Answer =>
      answerFromWork(() => atPart(choices.judge(value), [key], value))
    return judgeAll(actual, values, (owner) => allParts(Object.entries(owner).map(judgeValue)))
  },
  slips: VALUE_SLIPS,
  message: (values) => `have exactly the values ${describeItems(values)}`,
})
