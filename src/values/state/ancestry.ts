import { getPrototypeOf, NativeSet } from '../../runtime/intrinsics'
import { builtInNameOfPrototype, classOfPrototype, isRootPrototype, prototypesOf } from '../classes'
import { isFunction } from '../guards'
import { type Accessor, callOf, getterOf } from './accessor'
import { hasPrivateField } from './private-fields'

/** What an object inherits from its class and that class's parents. */
export interface Ancestry {
  /**
   * The names of the built-in classes in its prototype chain, such as 'Map'. Unlike the classes, names are the same in
   * every realm.
   */
  readonly builtIns: readonly string[]
  readonly tags: readonly string[]
  readonly hasPrivateFields: boolean
  readonly getters: readonly Accessor[]
  /** Its `toJSON`, `valueOf` and `toString` methods, except those that come from `Object`. */
  readonly conversions: readonly Accessor[]
  /** The same methods, except those that come from any built-in class, such as Date. */
  readonly addedConversions: readonly Accessor[]
  /** All of `getters`, followed by all of `conversions`. */
  readonly accessors: readonly Accessor[]
}

const CONVERSIONS: readonly Accessor['name'][] = ['toJSON', 'valueOf', 'toString']
const TAG = Symbol.toStringTag

function study(prototypes: readonly object[]): Ancestry {
  const builtIns = prototypes.flatMap((ancestor) => builtInNameOfPrototype(ancestor) ?? [])
  const tags = prototypes
    .map((ancestor) => Object.getOwnPropertyDescriptor(ancestor, TAG)?.value)
    .filter((tag) => typeof tag === 'string')
  const getters: Accessor[] = []
  const conversions: Accessor[] = []
  const inherited: Accessor['name'][] = []
  const seen = new NativeSet(['constructor'])
  for (const ancestor of prototypes) {
    for (const name of Object.getOwnPropertyNames(ancestor).filter((name) => !seen.has(name))) {
      seen.add(name)
      const { get, value } = Object.getOwnPropertyDescriptor(ancestor, name) as PropertyDescriptor
      if (get) getters.push(getterOf(name))
      else if (CONVERSIONS.includes(name) && isFunction(value)) {
        conversions.push(callOf(name))
        if (builtInNameOfPrototype(ancestor)) inherited.push(name)
      }
    }
  }
  conversions.sort((left, right) => CONVERSIONS.indexOf(left.name) - CONVERSIONS.indexOf(right.name))
  const addedConversions = conversions.filter(({ name }) => !inherited.includes(name))
  const hasPrivateFields = prototypes.map(classOfPrototype).some((type) => type !== undefined && hasPrivateField(type))
  return {
    builtIns,
    tags,
    hasPrivateFields,
    getters,
    conversions,
    addedConversions,
    accessors: [...getters, ...conversions],
  }
}

const NO_ANCESTRY: Ancestry = {
  builtIns: [],
  tags: [],
  hasPrivateFields: false,
  getters: [],
  conversions: [],
  addedConversions: [],
  accessors: [],
}
const byPrototype = new WeakMap<object, Ancestry>()

export function ancestryOf(value: object): Ancestry {
  const prototype: object | null = getPrototypeOf(value)
  if (prototype === null) return NO_ANCESTRY
  let ancestry = byPrototype.get(prototype)
  if (!ancestry) {
    ancestry = study(prototypesOf(value).filter((ancestor) => !isRootPrototype(ancestor)))
    byPrototype.set(prototype, ancestry)
  }
  return ancestry
}
