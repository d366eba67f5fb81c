import { expect as chai } from 'chai'
import { expect as earl } from 'earl'
import hamjest from 'hamjest'
import { race, records, shuffled } from './measure.js'

it("times the peers' any-order matchers, once, as each takes seconds", () => {
  const [actual, mixed] = [records(2000), shuffled(records(2000))]
  const works = {
    'jest-extended': () => expect(actual).toIncludeSameMembers(mixed),
    hamjest: () => hamjest.assertThat(actual, hamjest.containsInAnyOrder(...mixed)),
    earl: () => earl(actual).toEqualUnsorted(mixed),
    chai: () => chai(actual).to.have.deep.members(mixed),
  }
  race(works, 1)
})
