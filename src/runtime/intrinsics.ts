// Reading a global is slow inside Jest's sandbox, so hot paths use these copies.
export const { isArray } = Array
export const { isView } = ArrayBuffer
export const { imul, max, min } = Math
export const { assign, freeze, getOwnPropertySymbols, getPrototypeOf, hasOwn, is: sameValue, keys: stringKeys } = Object
export const { propertyIsEnumerable: isEnumerable, toString: objectToString } = Object.prototype
export const objectPrototype: object = Object.prototype
export const arrayPrototype: object = Array.prototype
export const ITERATOR: typeof Symbol.iterator = Symbol.iterator
export const NativeMap: MapConstructor = Map
export const NativeSet: SetConstructor = Set
export const { apply } = Reflect
