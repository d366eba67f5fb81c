import {
  addMatchers,
  beGreaterThan,
  beKindOf,
  contain,
  defineMatcher,
  defineProtocol,
  haveProperties,
  mismatch,
} from 'nimble-matchers'
// In your project this is 'nimble-matchers/jest' or 'nimble-matchers/vitest'.
import { context, itBehavesLike, sharedExamples } from '#helpers'
import { Dog, Fee, Fish, Kennel, KennelFullError } from './kennel.js'

const Wolf = defineProtocol('Wolf', { name: String, age: beGreaterThan(0), howl: Function })

const beAPuppy = defineMatcher({
  name: 'beAPuppy',
  args: [],
  prerequisite: beKindOf(Dog),
  match: (dog) => dog.age < 1 || mismatch(`it is ${dog.age} years old`),
  message: 'be a puppy',
})
addMatchers({ beAPuppy })

const aHome = sharedExamples('a home', (kennel) => {
  it('starts empty', () => expect(kennel().dogs).toBeEmpty())

  it('takes in a late dog', async () => {
    kennel().admitLater(new Dog('Rex'))
    await expect(() => kennel().names).toEventually(contain('Rex'))
  })
})

context('a kennel for one', () => {
  let kennel
  beforeEach(() => {
    kennel = new Kennel(1)
  })

  itBehavesLike(aHome, () => kennel)

  it('holds one dog', () => {
    kennel.admit(new Dog('Bit', 0.5))
    expect(kennel.dogs[0]).toBeKindOf(Dog)
    expect(kennel.dogs[0]).toConformTo(Wolf)
    expect(kennel.dogs[0]).toBeAPuppy()
    expect(() => kennel.admit(new Dog())).toThrowError({ errorType: KennelFullError, message: /no room/ })
  })
})

context('on purpose', () => {
  it('fails on the wrong class', () => expect(new Fish()).toBeKindOf(Dog))

  it('fails on nil, even under .not', () => expect(undefined).not.toStartWith('R'))

  it('fails on private state, which toEqual cannot see', () => {
    expect({ fee: new Fee(1999) }).toEqual({ fee: new Fee(2099) })
    expect({ fee: new Fee(1999) }).toMatchDeeply({ fee: new Fee(2099) })
  })

  it('fails on one young dog', () => {
    const pack = [new Dog('Rex', 3), new Dog('Bit', 1), new Dog('Max', 7)]
    expect(pack).toAllPass(haveProperties({ age: beGreaterThan(2) }))
  })

  it('fails on one field among 900 records', () => {
    const users = Array.from({ length: 900 }, (_, id) => ({ id, role: 'user' }))
    expect(users).toContainExactlyInAnyOrder(users.with(700, { id: 700, role: 'admin' }).reverse())
  })

  it('fails on a dog that never comes', async () => {
    await expect(() => new Kennel().names).toEventually(contain('Rex'), { timeout: 50 })
  })
})
