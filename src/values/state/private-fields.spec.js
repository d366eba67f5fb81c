import { runInNewContext } from 'node:vm'
import { equal } from 'nimble-matchers'
import { INVALID, MATCH, statusOf } from '#support'

// From text, so that no transform rewrites a class. Two instances that show nothing are invalid only with a private field.
function statusOfTwo(body) {
  const helpers = {
    _state: new WeakMap(),
    t: new WeakMap(),
    n() {},
    s: 0,
    _key: '__private_0_state',
    _classPrivateFieldInitSpec() {},
    _class_private_field_init() {},
    __privateAdd() {},
  }
  const Type = runInNewContext(`(class { ${body} })`, { ...helpers, _Type_instances: new WeakSet(), accessor: 0 })
  return statusOf(new Type(), equal(new Type()))
}

it.each([
  ['a field', '#state = 1', INVALID],
  ['a field after a method', 'run() {} #state = 1', INVALID],
  ['a static field', 'static #count = 1', MATCH],
  ['a method that an initialiser names', '#run() {} static size = (value) => value.#run.length', MATCH],
  ['a method that an optional chain names', '#run() {} static size = (value) => value?.#run.length', MATCH],
  ['a brand check', 'static #brand; static is = (value) => #brand in value', MATCH],
])('reads %s in a class body', (_title, body, status) => {
  expect(statusOfTwo(body)).toBe(status)
})

it.each([
  ['TypeScript', '_state.set(this, 1)', INVALID],
  ['TypeScript and a minifier', 't.set(this,void 0)', INVALID],
  ['a minifier, for a name that nothing reads', 'n(this,s)', MATCH],
  ['Babel', '_classPrivateFieldInitSpec(this, _state, 1)', INVALID],
  ['Babel in loose mode', 'Object.defineProperty(this, _key, { writable: true, value: 1 })', INVALID],
  ['SWC', '_class_private_field_init(this, _state, { writable: true, value: 1 })', INVALID],
  ['SWC for an accessor', '_class_private_field_init(this, _state, { get: accessor })', MATCH],
  ['esbuild', '__privateAdd(this, _state, 1)', INVALID],
  ['esbuild for methods', '__privateAdd(this, _Type_instances)', MATCH],
])('reads a constructor as compiled by %s', (_title, statement, status) => {
  expect(statusOfTwo(`constructor() { ${statement} }`)).toBe(status)
})
