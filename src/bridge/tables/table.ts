import * as catalogue from '../../matchers'
import * as packs from '../../packs'
import { isWaitingName } from '../asymmetric-waits'
import { type AnyMethod, meetMethod, methodFor } from '../method'
import { waitingMethod } from '../wait-method'
import { matcherNameOf } from './names'

/** Makes one of this package's methods from its name. `toBeKindOf` is made from the matcher `beKindOf`. */
export function builtInMethod(name: string): AnyMethod {
  if (name === 'toMeet' || name === 'toMeetAsync') return meetMethod(name, name === 'toMeetAsync')
  if (isWaitingName(name)) return waitingMethod(name)
  const matcherName = name === 'toThrow' ? 'throwError' : matcherNameOf(name)
  return methodFor(name, Reflect.get(catalogue, matcherName) ?? Reflect.get(packs, matcherName))
}
