import { type Matcher, print } from '../../index'
import { aList, aListOf } from '../arguments'
import { choicesOf, findAnyItem, findEachItem, findEqualItem, pairItems } from '../equality'
import {
  accepting,
  anySubject,
  aValue,
  bareValue,
  defineBuiltIn,
  describeItems,
  forgottenAwaitAgainst,
  isFunction,
  isNil,
  isObject,
  only,
  orSlip,
  plural,
  unlessShort,
} from '../internals'
import { partialOf } from '../own-entries'

const anArray = only(Array.isArray, 'only an array has members here; for another iterable, spread it')

const somePartials = aListOf('objects', (partial) => !isNil(partial))

/** Passes for an array that contains each of the given values. It may have other items too. */
export const toIncludeAllMembers: <Item = unknown>(members: readonly Item[] | Item) => Matcher = defineBuiltIn({
  name: 'toIncludeAllMembers',
  args: [aList],
  prerequisite: anArray,
  judge: findEachItem,
  slips: [bareValue],
  message: (members) => `include each of ${describeItems(members)}`,
})

/** Passes for an array with an item that is one of these. */
export const toIncludeAnyMembers: <Item = unknown>(members: readonly Item[] | Item) => Matcher = defineBuiltIn({
  name: 'toIncludeAnyMembers',
  args: [aList],
  prerequisite: anArray,
  judge: findAnyItem,
  slips: [bareValue],
  message: (members) => `include one of ${describeItems(members)}`,
})

/** Passes for an array of these items and no others, in any order. */
export const toIncludeSameMembers: <Item = unknown>(members: readonly Item[]) => Matcher = defineBuiltIn({
  name: 'toIncludeSameMembers',
  args: [aList],
  prerequisite: anArray,
  judge: pairItems,
  headline: (members) =>
    unlessShort(members, `have exactly the ${plural(members.length, 'given member')}, in any order`),
  slips: [bareValue],
  message: (members) => `have exactly ${describeItems(members)} as members, in any order`,
})

/**
 * Passes for an array that has, for each given object, an item with all the own properties of that object. The item may
 * have other properties too.
 */
export const toIncludeAllPartialMembers: <Item = unknown>(members: readonly Item[] | Item) => Matcher = defineBuiltIn({
  name: 'toIncludeAllPartialMembers',
  args: [somePartials],
  prerequisite: anArray,
  judge: (items: unknown[], partials: readonly unknown[]) => findEachItem(items, partials.map(partialOf)),
  slips: [bareValue],
  message: (partials) => `include an item with the members of each of ${describeItems(partials)}`,
})

/**
 * Passes for an array whose items can be paired one to one with the given objects, in any order. Each item has to have
 * all the own properties of the object that it is paired with, and may have others.
 */
export const toIncludeSamePartialMembers: <Item = unknown>(members: readonly Item[]) => Matcher = defineBuiltIn({
  name: 'toIncludeSamePartialMembers',
  args: [somePartials],
  prerequisite: anArray,
  judge: (items: unknown[], partials: readonly unknown[]) => pairItems(items, partials.map(partialOf)),
  slips: [bareValue],
  message: (partials) => `have one item with the members of each of ${describeItems(partials)}, in any order`,
})

/**
 * Passes for an array in which some item has all the own properties of the given object. The item may have other
 * properties too. The value of each property has to be equal in full, so a nested object is not matched partly.
 */
export const toPartiallyContain: <Item = unknown>(member: Item) => Matcher = defineBuiltIn({
  name: 'toPartiallyContain',
  args: [accepting('an object', (partial): partial is object => isObject(aValue(partial)))],
  prerequisite: anArray,
  judge: (items: unknown[], partial: unknown) => findEqualItem(items, partialOf(partial)),
  slips: [bareValue],
  message: (partial) => `include an item with the members ${print(partial)}`,
})

/** Passes for a value that equals one of these. */
export const toBeOneOf: <Item = unknown>(members: readonly Item[]) => Matcher = defineBuiltIn({
  name: 'toBeOneOf',
  args: [
    accepting(
      'an array',
      (list): list is unknown[] => isObject(aValue(list)) && isFunction((list as unknown[]).findIndex),
    ),
  ],
  prerequisite: anySubject,
  judge: (actual, members: readonly unknown[]) =>
    orSlip(choicesOf(Array.from(members)).judge(actual), () => forgottenAwaitAgainst(actual, Array.from(members))),
  slips: [bareValue],
  message: (members) => `be one of ${print(members)}`,
})
