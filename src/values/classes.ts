import { getPrototypeOf, hasOwn } from '../runtime/intrinsics'

/** Any function with instances. `Symbol`, `BigInt` and classes with private constructors count. */
export interface ClassLike {
  readonly prototype: object
  readonly name: string
}

// This is `Function.prototype.toString`. We do not name the global `Function`, as a test may have mocked it already.
const functionToString: () => string = getPrototypeOf(Object).toString

export const sourceOf = (code: object): string => functionToString.call(code)

const builtInNames = new WeakMap<object, string | null>()

/**
 * The name of a built-in class such as `Map`, or null for any other function. Jest runs tests in their own realm, which
 * has its own `Map`, so built-in classes are compared by name.
 */
function builtInName(type: ClassLike): string | null {
  let name = builtInNames.get(type)
  if (name === undefined) {
    name = /^function (\w+)\(\) \{\s*\[native code\]\s*\}$/.exec(sourceOf(type))?.[1] ?? null
    // Fake timers replace `Date` with a class of their own, which should still count as `Date`.
    if (hasOwn(type, 'isFake') && 'UTC' in type) name = 'Date'
    builtInNames.set(type, name)
  }
  return name
}

export function classOfPrototype(prototype: object): ClassLike | undefined {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  return typeof type === 'function' && type.prototype === prototype ? type : undefined
}

export function builtInNameOfPrototype(prototype: object): string | null {
  const type = classOfPrototype(prototype)
  return type ? builtInName(type) : null
}

export function isRootPrototype(prototype: object): boolean {
  return getPrototypeOf(prototype) === null && builtInNameOfPrototype(prototype) === 'Object'
}

/** The prototype chain of a value, nearest first. The cap is for a proxy whose chain never ends. */
export function prototypesOf(value: unknown): object[] {
  const chain: object[] = []
  for (
    let ancestor = getPrototypeOf(value);
    ancestor !== null && chain.length < 10_000;
    ancestor = getPrototypeOf(ancestor)
  ) {
    chain.push(ancestor)
  }
  return chain
}

function isPrototypeFor(prototype: object | null, type: ClassLike): boolean {
  if (prototype === type.prototype) return true
  const name = builtInName(type)
  return name !== null && name === (prototype === null ? 'Object' : builtInNameOfPrototype(prototype))
}

export function isExactInstance(value: unknown, type: ClassLike): boolean {
  return isPrototypeFor(getPrototypeOf(value), type)
}

/** Whether a class decides for itself what `instanceof` accepts, by a static `Symbol.hasInstance` method. */
export function hasOwnInstanceTest(type: ClassLike): boolean {
  const test: unknown = Reflect.get(type, Symbol.hasInstance)
  return typeof test === 'function' && !sourceOf(test).includes('[native code]')
}

function acceptsPrimitive(type: ClassLike, value: unknown): boolean {
  try {
    return value instanceof (type as new () => unknown)
  } catch (thrown) {
    // A test such as `#brand in value` throws a TypeError for any primitive, and so accepts none.
    if ((thrown as Error | undefined)?.name === 'TypeError') return false
    throw thrown
  }
}

export function isKindOf(value: unknown, type: ClassLike): boolean {
  if (value === null || value === undefined) return false
  if (typeof value !== 'object' && typeof value !== 'function')
    return isExactInstance(value, type) || acceptsPrimitive(type, value)
  if (value instanceof (type as new () => unknown)) return true
  const name = builtInName(type)
  return name !== null && (name === 'Object' || prototypesOf(value).some((ancestor) => isPrototypeFor(ancestor, type)))
}

export function isSubclass(child: ClassLike, parent: ClassLike): boolean {
  return [child.prototype, ...prototypesOf(child.prototype)].some((ancestor) => isPrototypeFor(ancestor, parent))
}

export function haveSameClass(left: object, right: object): boolean {
  const leftPrototype = getPrototypeOf(left)
  const rightPrototype = getPrototypeOf(right)
  if (leftPrototype === rightPrototype) return true
  const type = rightPrototype === null ? Object : classOfPrototype(rightPrototype)
  return type !== undefined && isPrototypeFor(leftPrototype, type)
}

/** Whether a function can have instances: a class or an old-style constructor, but no arrow or generator. */
export function isConstructor(value: unknown): value is ClassLike {
  if (typeof value !== 'function') return false
  const { prototype } = value
  const hasPrototype = typeof prototype === 'function' || (typeof prototype === 'object' && prototype !== null)
  return hasPrototype && !/Generator/.test(Reflect.get(value, Symbol.toStringTag) ?? '')
}

/**
 * Whether a function is clearly a class, and so cannot be meant as a callback. It is one if it uses `class` syntax, is
 * built in, has methods on its prototype, or extends another.
 */
export function isClass(value: unknown): value is ClassLike {
  if (!isConstructor(value)) return false
  const parent = getPrototypeOf(value.prototype)
  return (
    Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false ||
    Reflect.ownKeys(value.prototype).length > 1 ||
    (parent !== null && !isRootPrototype(parent))
  )
}

export function hasClassSyntax(value: unknown): boolean {
  return isConstructor(value) && /^class\b/.test(sourceOf(value))
}

export function nameOfClass(type: ClassLike): string {
  const name: unknown = builtInName(type) ?? type.name
  return typeof name === 'string' && name !== '' ? name : '(anonymous class)'
}

/** The names of a value's class and of those it extends, nearest first. */
export function lineageOf(value: unknown): string[] {
  const names = prototypesOf(value).flatMap((ancestor) => {
    const type = classOfPrototype(ancestor)
    return type ? [nameOfClass(type)] : []
  })
  return names.length > 1 && names.at(-1) === 'Object' ? names.slice(0, -1) : names
}

/**
 * A function's name and source code. Two closures made by the same line give the same text. Undefined for a
 * non-function.
 */
export const codeOf = (value: unknown): string | undefined =>
  typeof value === 'function' ? `${value.name}: ${sourceOf(value)}` : undefined

export const haveSameCode = (left: unknown, right: unknown): boolean =>
  typeof left === 'function' && codeOf(left) === codeOf(right)
