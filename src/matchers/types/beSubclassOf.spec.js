import { runInNewContext } from 'node:vm'
import { beSubclassOf } from 'nimble-matchers'
import { Animal, Dog, Fish, INVALID, MATCH, MISMATCH, verdicts } from '#support'

class Puppy extends Dog {}

verdicts([
  ['the class itself', Dog, beSubclassOf(Dog), MATCH],
  ['a grandchild', Puppy, beSubclassOf(Animal), MATCH],
  ['a class of another realm', runInNewContext('TypeError'), beSubclassOf(Error), MATCH],
  ['a cousin', Puppy, beSubclassOf(Fish), MISMATCH, 'it extends Dog, then Animal'],
  ['the parent', Animal, beSubclassOf(Dog), MISMATCH, 'it extends no other class'],
  ['an instance', new Dog(), beSubclassOf(Dog), INVALID, 'use beKindOf'],
  ['an arrow function', () => 1, beSubclassOf(Object), INVALID],
])
