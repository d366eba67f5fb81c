// Generated from the doc comments by npm run generate. Do not edit.
import { beEmpty, beGreaterThan, beGreaterThanOrEqualTo, beLessThan, beNil, contain, containExactlyInAnyOrder, endWith, haveProperties, haveSizeOf, listOf, mismatch, optional, startWith } from 'nimble-matchers'
import { mocks as vi } from '#runner'

function sample(subject, args, isNegated) {
  // A test may take only the arguments, and leave a rejected promise unhandled.
  if (subject instanceof Promise) subject.catch(() => undefined)
  return { subject, args, isNegated }
}

// Each call makes a new subject and new arguments, since applying a matcher may use them up.
export const SAMPLES = {
  beSorted: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      return sample([1, 2, 2], [], false)
    },
    alsoPassing: [() => {
      return sample([{ age: 5 }, { age: 3 }], [{ by: 'age', descending: true }], false)
    }],
    failing: () => {
      return sample([1, 3, 2], [], false)
    },
  },
  beUnique: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      return sample([{ id: 1 }, { id: 2 }], [], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample([{ id: 1, name: 'Rex' }, { id: 1, name: 'Max' }], [{ by: 'id' }], false)
    },
  },
  haveOccurrencesOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(['ok', 'failed', 'ok'], ['ok', 2], false)
    },
    alsoPassing: [() => {
      return sample('retry, retry, done', ['retry', beLessThan(3)], false)
    }],
    failing: () => {
      return sample(['ok', 'failed', 'ok'], ['failed', 0], false)
    },
  },
  allPass: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample([2, 4], [(n) => n % 2 === 0], false)
    },
    alsoPassing: [() => {
      return sample(['ok', 'ok'], ['ok'], false)
    }, () => {
      return sample([{ age: 3 }, { age: 5 }], [haveProperties({ age: beGreaterThan(2) })], false)
    }],
    failing: () => {
      return sample([{ age: 3 }, { age: 1 }], [haveProperties({ age: beGreaterThan(2) })], false)
    },
  },
  contain: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample([{ id: 1 }, { id: 2 }], [{ id: 2 }], false)
    },
    alsoPassing: [() => {
      return sample('good dog', ['dog', 'good'], false)
    }],
    failing: () => {
      return sample([{ id: 1 }, { id: 2 }], [{ id: 3 }], false)
    },
  },
  containElementSatisfying: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample([1, 2], [(n) => n % 2 === 0], false)
    },
    alsoPassing: [() => {
      return sample(['ok', 'failed'], ['failed'], false)
    }, () => {
      return sample([null, { id: 1 }], [haveProperties({ id: 1 })], false)
    }],
    failing: () => {
      return sample([1, 3], [(n) => n % 2 === 0], false)
    },
  },
  containExactly: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(['a', 'b'], [['a', 'b']], false)
    },
    alsoPassing: [() => {
      return sample(new Set(['a', 'bee']), [['a', startWith('b')]], false)
    }],
    failing: () => {
      return sample(['a', 'b', 'c'], [['a', 'b']], false)
    },
  },
  beSupersetOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample([3, 1, 2], [[1, 2]], false)
    },
    alsoPassing: [() => {
      return sample(new Set(['read', 'write']), [['read']], false)
    }],
    failing: () => {
      return sample([3, 1], [[1, 2]], false)
    },
  },
  containExactlyInAnyOrder: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(['b', 'a'], [['a', 'b']], false)
    },
    alsoPassing: [() => {
      return sample([1, 2], [[expect.any(Number), 1]], false)
    }],
    failing: () => {
      return sample(['b', 'c'], [['a', 'b']], false)
    },
  },
  containInOrder: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(['open', 'read', 'close'], [['open', 'close']], false)
    },
    alsoPassing: [() => {
      return sample('GET /dogs 200', [['GET', '200']], false)
    }],
    failing: () => {
      return sample(['open', 'read', 'close'], [['open', 'close'], { adjacent: true }], false)
    },
  },
  containOnly: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(['ok', 'ok', 'skip'], [['ok', 'skip', 'todo']], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(['ok', 'failed'], [['ok', 'skip']], false)
    },
  },
  haveItemAt: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(['a', 'b', 'c'], [-1, 'c'], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(['a', 'b', 'c'], [0, 'b'], false)
    },
  },
  beEmpty: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      return sample([], [], false)
    },
    alsoPassing: [() => {
      return sample({}, [], false)
    }],
    failing: () => {
      return sample(new Set(['a']), [], false)
    },
  },
  haveSizeOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new Set(['a', 'b']), [2], false)
    },
    alsoPassing: [() => {
      return sample({ a: 1 }, [beLessThan(3)], false)
    }],
    failing: () => {
      return sample(['a', 'b'], [3], false)
    },
  },
  endWith: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample('photo.png', ['.png'], false)
    },
    alsoPassing: [() => {
      return sample(new Set([1, 2, 3]), [2, 3], false)
    }, () => {
      return sample(['git', 'push'], ['push'], false)
    }],
    failing: () => {
      return sample('photo.jpg', ['.png'], false)
    },
  },
  startWith: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample('Rex', ['R'], false)
    },
    alsoPassing: [() => {
      return sample([1, 2, 3], [1, beGreaterThan(1)], false)
    }, () => {
      return sample(['git', 'push'], ['git'], false)
    }],
    failing: () => {
      return sample('http://example.com', ['https:'], false)
    },
  },
  haveEntries: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new Map([['a', 1], ['b', 2]]), [{ b: 2 }], false)
    },
    alsoPassing: [() => {
      return sample({ name: 'Rex', age: 3 }, [{ name: 'Rex' }], false)
    }, () => {
      return sample(new URLSearchParams('page=2&sort=name'), [{ sort: startWith('n') }], false)
    }],
    failing: () => {
      return sample(new Map([['a', 1]]), [{ a: 1, b: 2 }], false)
    },
  },
  haveEntry: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new URLSearchParams('page=2'), ['page', '2'], false)
    },
    alsoPassing: [() => {
      return sample({ name: 'Rex' }, ['name', 'Rex'], false)
    }, () => {
      return sample(new Headers({ 'content-type': 'text/html' }), ['Content-Type', startWith('text/')], false)
    }],
    failing: () => {
      return sample(new Map([['page', 1]]), ['page', 2], false)
    },
  },
  haveKey: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new Map([['id', 1]]), ['id'], false)
    },
    alsoPassing: [() => {
      return sample({ id: 1 }, ['id'], false)
    }, () => {
      return sample({ userId: 1 }, [endWith('Id')], false)
    }],
    failing: () => {
      return sample({ userId: 1 }, ['id'], false)
    },
  },
  haveValue: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new Map([['id', 1]]), [1], false)
    },
    alsoPassing: [() => {
      return sample({ name: 'Rex' }, ['Rex'], false)
    }],
    failing: () => {
      return sample({ id: 1 }, [2], false)
    },
  },
  change: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      const queue = []
      return sample(() => queue.push('job'), [() => queue.length, { by: 1 }], false)
    },
    alsoPassing: [],
    failing: () => {
      const queue = []
      return sample(() => queue.concat('job'), [() => queue.length], false)
    },
  },
  emit: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      const door = new EventTarget()
      const open = () => door.dispatchEvent(new Event('open'))
      return sample(open, [door, 'open'], false)
    },
    alsoPassing: [() => {
      const door = new EventTarget()
      const open = () => door.dispatchEvent(new Event('open'))
      return sample(open, [door, 'open', haveSizeOf(1)], false)
    }],
    failing: () => {
      const door = new EventTarget()
      return sample(() => door.dispatchEvent(new Event('open')), [door, 'close'], false)
    },
  },
  succeed: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      const queue = ['job']
      return sample(() => queue.length === 1, [], false)
    },
    alsoPassing: [],
    failing: () => {
      const queue = ['job']
      return sample(() => queue.length === 0 || mismatch(`the queue holds ${queue.length}`), [], false)
    },
  },
  matchError: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      const error = Object.assign(new RangeError('too far'), { code: 'E_RANGE' })
      return sample(error, [{ errorType: RangeError, message: 'too far', properties: { code: 'E_RANGE' } }], false)
    },
    alsoPassing: [() => {
      const error = Object.assign(new RangeError('too far'), { code: 'E_RANGE' })
      return sample(error, ['far'], false)
    }],
    failing: () => {
      return sample(new RangeError('too far'), [{ message: 'far' }], false)
    },
  },
  throwError: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      const parse = (text) => () => JSON.parse(text)
      return sample(parse('{'), [{ errorType: SyntaxError, message: /JSON/ }], false)
    },
    alsoPassing: [() => {
      const parse = (text) => () => JSON.parse(text)
      return sample(parse('{'), ['JSON'], false)
    }],
    failing: () => {
      const save = () => { throw new Error('the disk is full') }
      return sample(save, [{ errorType: Error, message: 'full' }], false)
    },
  },
  beIdenticalTo: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      const rex = { name: 'Rex' }
      return sample(rex, [rex], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample({ name: 'Rex' }, [{ name: 'Rex' }], false)
    },
  },
  beIn: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample('red', [['red', 'green']], false)
    },
    alsoPassing: [() => {
      return sample(7, [[0, beGreaterThan(5)]], false)
    }],
    failing: () => {
      return sample('blue', [['red', 'green']], false)
    },
  },
  beNil: {
    takesAnyValue: true,
    needsArguments: false,
    passing: () => {
      return sample(null, [], false)
    },
    alsoPassing: [() => {
      return sample(new Map().get('key'), [], false)
    }],
    failing: () => {
      return sample(0, [], false)
    },
  },
  bePresent: {
    takesAnyValue: true,
    needsArguments: false,
    passing: () => {
      return sample(0, [], false)
    },
    alsoPassing: [() => {
      return sample(3, [beGreaterThan(2)], false)
    }],
    failing: () => {
      return sample(null, [], false)
    },
  },
  beFalse: {
    takesAnyValue: true,
    needsArguments: false,
    passing: () => {
      return sample([1].includes(2), [], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(0, [], false)
    },
  },
  beTrue: {
    takesAnyValue: true,
    needsArguments: false,
    passing: () => {
      return sample([1].includes(1), [], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(1, [], false)
    },
  },
  beFalsy: {
    takesAnyValue: true,
    needsArguments: false,
    passing: () => {
      return sample('', [], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample('0', [], false)
    },
  },
  beTruthy: {
    takesAnyValue: true,
    needsArguments: false,
    passing: () => {
      return sample('Rex', [], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample('', [], false)
    },
  },
  equal: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample({ id: 7, tags: ['new'], note: undefined }, [{ id: beGreaterThan(0), tags: ['new'] }], false)
    },
    alsoPassing: [() => {
      return sample({ name: 'Rex' }, [{ name: 'Rex' }], false)
    }],
    failing: () => {
      return sample({ id: 7, tags: ['new'] }, [{ id: 7, tags: ['old'] }], false)
    },
  },
  haveDescription: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new URL('https://example.com/a'), ['https://example.com/a'], false)
    },
    alsoPassing: [() => {
      return sample(new RangeError('too far'), [startWith('RangeError')], false)
    }],
    failing: () => {
      return sample([1, 2], ['[1, 2]'], false)
    },
  },
  haveProperties: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      const rex = { name: 'Rex', owner: { id: 7, city: 'Oslo' } }
      return sample(rex, [{ name: 'Rex', owner: { id: beGreaterThan(0) } }], false)
    },
    alsoPassing: [() => {
      const rex = { name: 'Rex', owner: { id: 7, city: 'Oslo' } }
      return sample(rex, [{ 'owner.city': 'Oslo' }], false)
    }],
    failing: () => {
      return sample({ name: 'Rex', owner: { id: 7 } }, [{ owner: { id: 8 } }], false)
    },
  },
  haveProperty: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      const team = { users: [{ id: 7 }, { id: 8, login: { token: 't' } }] }
      return sample(team, ['users[0].id', 7], false)
    },
    alsoPassing: [() => {
      const team = { users: [{ id: 7 }, { id: 8, login: { token: 't' } }] }
      return sample(team, ['**.token'], false)
    }],
    failing: () => {
      return sample({ users: [{ id: 7 }] }, ['users[0].name'], false)
    },
  },
  matchDeeply: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample({ name: 'Rex', born: new Date(0) }, [{ name: 'Rex', born: new Date(0) }], false)
    },
    alsoPassing: [() => {
      const saved = { id: 9, tags: ['b', 'a'], total: 0.1 + 0.2 }
      return sample(saved, [{ tags: ['a', 'b'], total: 0.3 }, { ignorePaths: ['id'], ignoreOrder: ['tags'], tolerance: { within: 1e-9 } }], false)
    }],
    failing: () => {
      return sample({ name: 'Rex', owner: { id: 7 } }, [{ name: 'Rex', owner: { id: 8 } }], false)
    },
  },
  anything: {
    takesAnyValue: true,
    needsArguments: false,
    passing: () => {
      return sample(null, [], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(undefined, [], true)
    },
  },
  captor: {
    takesAnyValue: true,
    needsArguments: false,
    passing: () => {
      return sample(7, [beGreaterThan(0)], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(-1, [beGreaterThan(0)], false)
    },
  },
  describedAs: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample(21, ['be an adult', beGreaterThanOrEqualTo(18)], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(12, ['be an adult', beGreaterThanOrEqualTo(18)], false)
    },
  },
  map: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample('12', [Number, 12], false)
    },
    alsoPassing: [() => {
      return sample(new Date(0), [(date) => date.getUTCFullYear(), 1970], false)
    }],
    failing: () => {
      return sample('12', [Number, beGreaterThan(20)], false)
    },
  },
  not: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample('Rex', [beEmpty()], false)
    },
    alsoPassing: [() => {
      return sample('Rex', ['Max'], false)
    }],
    failing: () => {
      return sample('Max', [startWith('M')], false)
    },
  },
  passAssertions: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample(3, [(age) => expect(age).toBe(3)], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(5, [(age) => expect(age).toBe(3)], false)
    },
  },
  satisfy: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample(8080, [(port) => port > 1023], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(7, [(n) => n % 2 === 0, 'be even'], false)
    },
  },
  satisfyAllOf: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample('Rex', [startWith('R'), haveSizeOf(3)], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample('Rufus', [startWith('R'), haveSizeOf(3)], false)
    },
  },
  satisfyAnyOf: {
    takesAnyValue: true,
    needsArguments: true,
    passing: () => {
      return sample('Rex', [startWith('R'), beNil()], false)
    },
    alsoPassing: [() => {
      return sample(null, [startWith('R'), beNil()], false)
    }, () => {
      return sample('Rex', ['Rex', 'Max'], false)
    }],
    failing: () => {
      return sample('Max', [startWith('R'), beNil()], false)
    },
  },
  beCloseTo: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(9.95, [10, { within: 0.1 }], false)
    },
    alsoPassing: [() => {
      return sample({ x: 101, y: [199] }, [{ x: 100, y: [200] }, { relative: 0.01 }], false)
    }, () => {
      return sample(0.1 + 0.2, [0.3], false)
    }],
    failing: () => {
      return sample(9.5, [10, { within: 0.1 }], false)
    },
  },
  beGreaterThan: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(3, [2], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(2, [2], false)
    },
  },
  beGreaterThanOrEqualTo: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(2, [2], false)
    },
    alsoPassing: [() => {
      return sample(new Date(5), [new Date(0)], false)
    }],
    failing: () => {
      return sample(1, [2], false)
    },
  },
  beInTheRangeOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(10, [1, 10], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(10, [1, 10, { excludeEnd: true }], false)
    },
  },
  beLessThan: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(1, [2], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(2, [2], false)
    },
  },
  beLessThanOrEqualTo: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(2, [2], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(3, [2], false)
    },
  },
  haveMaxValueOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample([3, 1, 2], [3], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample([3, 1, 2], [beLessThan(3)], false)
    },
  },
  haveMinValueOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample([3, 1, 2], [1], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample([3, 1, 2], [beGreaterThan(1)], false)
    },
  },
  equalCompressingWhitespace: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample('  good\n  dog ', ['good dog'], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample('gooddog', ['good dog'], false)
    },
  },
  equalIgnoringCase: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample('Rex', ['REX'], false)
    },
    alsoPassing: [() => {
      return sample('straße', ['STRASSE'], false)
    }],
    failing: () => {
      return sample('Rex', ['MAX'], false)
    },
  },
  matchPattern: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample('u-17', [/^u-\d+$/], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample('17', [/^u-\d+$/], false)
    },
  },
  beCase: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample({ kind: 'circle', radius: 2 }, ['kind', 'circle', (circle) => {
        expect(circle.radius).toBe(2)
      }], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample({ kind: 'square', side: 2 }, ['kind', 'circle'], false)
    },
  },
  beExactInstanceOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new Error('no'), [Error], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(new TypeError('no'), [Error], false)
    },
  },
  beKindOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new TypeError('no'), [Error], false)
    },
    alsoPassing: [() => {
      return sample('Rex', [String], false)
    }],
    failing: () => {
      return sample(new TypeError('no'), [RangeError], false)
    },
  },
  beSubclassOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(TypeError, [Error], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(TypeError, [RangeError], false)
    },
  },
  conformTo: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample({ id: 7, tags: ['new'] }, [{ id: Number, tags: listOf(String), note: optional(String) }], false)
    },
    alsoPassing: [() => {
      class Dog { name = 'Rex'; bark() {} }
      return sample({ bark() {} }, [Dog], false)
    }],
    failing: () => {
      return sample({ id: '7' }, [{ id: Number }], false)
    },
  },
  listOf: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(['new', 'sale'], [String], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample(['new', 7], [String], false)
    },
  },
  respondTo: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new Map(), ['get'], false)
    },
    alsoPassing: [() => {
      return sample(Map, ['get'], false)
    }],
    failing: () => {
      return sample(new Map(), ['size'], false)
    },
  },
  beAfter: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new Date('2032-01-01T00:00:00Z'), ['2031-05-04T09:30:00Z'], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample('2031-05-04T11:00:00+02:00', ['2031-05-04T09:30:00Z'], false)
    },
  },
  beBefore: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(new Date('2031-01-01T00:00:00Z'), ['2031-05-04T09:30:00Z'], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample('2031-05-04T11:00:00Z', ['2031-05-04T09:30:00Z'], false)
    },
  },
  beSameDay: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample('2031-05-04T23:30:00Z', ['2031-05-05', { timeZone: 'Europe/Oslo' }], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample('2031-05-04T23:30:00Z', ['2031-05-04', { timeZone: 'Europe/Oslo' }], false)
    },
  },
  beSameInstant: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample('2031-05-04T11:30:00+02:00', ['2031-05-04T09:30:00Z'], false)
    },
    alsoPassing: [() => {
      return sample(new Date(1000), [new Date(0), { within: 1000 }], false)
    }],
    failing: () => {
      return sample('2031-05-04T09:30:05Z', ['2031-05-04T09:30:00Z', { within: 1000 }], false)
    },
  },
  matchJson: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample('{"id": 7, "tags": ["new"]}', [{ id: beGreaterThan(0), tags: ['new'] }], false)
    },
    alsoPassing: [],
    failing: () => {
      return sample('{"id": 7}', [{ id: 8 }], false)
    },
  },
  matchResponse: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      const response = Response.json({ id: 7 }, { status: 201 })
      return sample(response, [{ status: 201, headers: { 'Content-Type': /json/ }, json: { id: 7 } }], false)
    },
    alsoPassing: [],
    failing: () => {
      const response = new Response('no such dog', { status: 404 })
      return sample(response, [{ status: 200 }], false)
    },
  },
  haveCall: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      const request = vi.fn().mockReturnValue(200)
      request('GET', { id: 7 })
      return sample(request, [['GET', { id: 7 }]], false)
    },
    alsoPassing: [() => {
      const request = vi.fn().mockReturnValue(200)
      request('GET', { id: 7 })
      return sample(request, [startWith('GET'), { times: 1, returned: 200 }], false)
    }],
    failing: () => {
      const request = vi.fn()
      request('GET', { id: 7 })
      return sample(request, [['GET', { id: 8 }]], false)
    },
  },
  haveCalls: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      const log = vi.fn()
      log('a')
      log('b', 2)
      return sample(log, [[['a'], ['b', 2]]], false)
    },
    alsoPassing: [() => {
      const log = vi.fn()
      log('a')
      log('b', 2)
      return sample(log, [containExactlyInAnyOrder([['b', 2], ['a']])], false)
    }],
    failing: () => {
      const log = vi.fn()
      log('a')
      return sample(log, [[['b']]], false)
    },
  },
  haveCallsInOrder: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      const file = { open: vi.fn(), write: vi.fn(), close: vi.fn() }
      file.open()
      file.write('Rex')
      file.close()
      return sample(file, [['open', ['write', 'Rex'], 'close']], false)
    },
    alsoPassing: [],
    failing: () => {
      const file = { open: vi.fn(), close: vi.fn() }
      file.close()
      file.open()
      return sample(file, [['open', 'close']], false)
    },
  },
  rejectWith: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      return sample(Promise.reject(new RangeError('too far')), [{ errorType: RangeError, message: /far/ }], false)
    },
    alsoPassing: [() => {
      return sample(Promise.reject(new RangeError('too far')), ['far'], false)
    }],
    failing: () => {
      return sample(Promise.resolve(7), [RangeError], false)
    },
  },
  resolveTo: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      return sample(Promise.resolve({ id: 7 }), [{ id: 7 }], false)
    },
    alsoPassing: [() => {
      return sample(Promise.resolve(['Rex']), [['Rex']], false)
    }],
    failing: () => {
      return sample(Promise.reject(new Error('offline')), [{ id: 7 }], false)
    },
  },
  stayPending: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      return sample(new Promise(() => {}), [], false)
    },
    alsoPassing: [() => {
      return sample(new ReadableStream(), [{ timeout: 20 }], false)
    }],
    failing: () => {
      return sample(Promise.resolve(7), [], false)
    },
  },
  complete: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      async function* rows() { yield 1 }
      return sample(rows(), [], false)
    },
    alsoPassing: [],
    failing: () => {
      async function* rows() { yield 1; throw new RangeError('too far') }
      return sample(rows(), [], false)
    },
  },
  sendError: {
    takesAnyValue: false,
    needsArguments: false,
    passing: () => {
      async function* rows() { yield 1; throw new RangeError('too far') }
      return sample(rows(), [RangeError], false)
    },
    alsoPassing: [],
    failing: () => {
      async function* rows() { yield 1 }
      return sample(rows(), [RangeError], false)
    },
  },
  sendText: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      async function* page() { yield '<h1>'; yield 'Rex</h1>' }
      return sample(page(), ['<h1>Rex</h1>'], false)
    },
    alsoPassing: [() => {
      async function* page() { yield '<h1>'; yield 'Rex</h1>' }
      return sample(page(), [startWith('<h1>'), { until: '>' }], false)
    }],
    failing: () => {
      async function* page() { yield '<h1>'; yield 'Max</h1>' }
      return sample(page(), [contain('Rex')], false)
    },
  },
  sendValues: {
    takesAnyValue: false,
    needsArguments: true,
    passing: () => {
      async function* count(last) { for (let n = 1; n <= last; n++) yield n }
      return sample(count(2), [[1, 2]], false)
    },
    alsoPassing: [() => {
      async function* count(last) { for (let n = 1; n <= last; n++) yield n }
      return sample(count(Infinity), [[1, 2, beGreaterThan(2)], { take: 3 }], false)
    }],
    failing: () => {
      async function* rows() { yield 1; yield 3 }
      return sample(rows(), [[1, 2]], false)
    },
  },
}
