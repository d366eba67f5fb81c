import { helpers } from '#runner'

const { context, itBehavesLike, sharedExamples } = helpers
const ran = []

const aCollection = sharedExamples('a collection', (collection) => {
  it('starts empty', () => {
    ran.push(expect.getState().currentTestName.replaceAll(' > ', ' '))
    expect([...collection()]).toEqual([])
  })
})
const aSet = sharedExamples('a set', (set) => itBehavesLike('a collection', set))
sharedExamples('something plain', (...args) => it('gets no context', () => expect(args).toEqual([])))
sharedExamples('something broken', () => it('fails', () => expect.assertions(1)))

context('once beforeEach has run', () => {
  let subject
  beforeEach(() => {
    subject = new Set()
  })
  // Calling the context any earlier would throw.
  itBehavesLike(aCollection, () => subject.values())
  itBehavesLike(aSet, () => subject)
})

context('in groups of their own', () => {
  let hookCalls = 0
  itBehavesLike(
    sharedExamples('something with a hook', () => {
      beforeEach(() => void hookCalls++)
      it('runs it', () => expect(hookCalls).toBe(1))
    }),
  )
  itBehavesLike('something plain')
  itBehavesLike.skip('something broken')

  describe('afterwards', () => {
    it('has kept the hook to its group', () => expect(hookCalls).toBe(1))

    it('has named each group', () => {
      expect(ran).toEqual([
        'once beforeEach has run behaves like a collection starts empty',
        'once beforeEach has run behaves like a set behaves like a collection starts empty',
      ])
    })
  })
})

it("is the runner's describe that is called context", () => expect(context).toBe(describe))

it.each([
  [() => itBehavesLike('a list'), "no shared examples are named 'a list'; the known ones are 'a collection', 'a set'"],
  [() => itBehavesLike(undefined), 'expected shared examples or their name'],
  [() => itBehavesLike({ name: 'a set' }), 'expected shared examples or their name'],
  [() => sharedExamples('a set', () => {}), "'a set' is already defined in this test file"],
  [() => sharedExamples('a list'), 'an argument is missing'],
])('refuses bad input: %#', (call, text) => expect(call).toThrow(text))
