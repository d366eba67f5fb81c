import type { Fact } from '../outcome/outcome'
import { appearanceOf } from '../print/appearance'
import { lookAlikesOf } from '../print/look-alikes'
import { guarded, print, printKey, printPath } from '../print/print'
import { currentRoom, noteLeftOut } from '../print/room'
import { clip } from '../print/strings'
import { NativeMap, NativeSet } from '../runtime/intrinsics'
import { hasIdentity, isMapLike, isObject, type Members } from '../values/guards'
import { isRecord, kindOf } from '../values/kinds'
import { keysOf } from '../values/members'
import { endingOfRecording } from '../values/streams'
import { isNamingKey } from './explain/closest'
import { type Leaf, pathAlong } from './leaves'

// A path says where a fault is. These facts show what is around it, so that the reader knows which record that is.

const MAX_RECORDS = 3
const MAX_FIELDS = 4
const MAX_FIELD_LENGTH = 60
/** A record that prints longer than this is shortened to the fields that name it, unless the user wants everything. */
const MAX_WHOLE_RECORD = 400

/** An id may be an object that shows as a text, such as an ObjectId. */
function isBrief(value: unknown, isNaming: boolean): boolean {
  return hasIdentity(value) ? isNaming && print(value).length <= MAX_FIELD_LENGTH : value !== undefined
}

/** A few plain fields of a record, led by those that name it. */
function shortened(record: Members): string {
  const whole = print(record)
  if (whole.length <= MAX_WHOLE_RECORD || currentRoom()?.isFull) return whole
  noteLeftOut()
  const { name, fields, mainValue } = appearanceOf(record)
  const isNaming = ({ key }: { key: PropertyKey }): boolean => isNamingKey(key)
  const others = fields.filter((field) => !isNaming(field)).slice(0, 5 * MAX_FIELDS)
  const shown = [...fields.filter(isNaming), ...others]
    .filter((field) => isBrief(guarded(field.read), isNaming(field)))
    .slice(0, MAX_FIELDS)
    .map(({ key, read }) => `${printKey(key)}: ${clip(print(guarded(read)), MAX_FIELD_LENGTH)}`)
  if (mainValue || shown.length === 0) return clip(whole, MAX_WHOLE_RECORD)
  return `${name && `${name} `}{ ${[...shown, ...(fields.length > shown.length ? ['…'] : [])].join(', ')} }`
}

/** The path has already shown all of a record that has one field. */
const saysMore = (record: Members): boolean => appearanceOf(record).fields.length !== 1

/** A member, if it can be had without running a getter. */
function memberOf(owner: unknown, key: PropertyKey): unknown {
  if (!isObject(owner)) return undefined
  return kindOf(owner).entries?.(owner).get(key) ?? Object.getOwnPropertyDescriptor(owner, key)?.value
}

/** The records of lists that a fault lies inside, with their paths. */
function recordsAround({ trail }: Leaf, subject: unknown): [Members, PropertyKey[]][] {
  const path = pathAlong(trail)
  const records: [Members, PropertyKey[]][] = []
  let value = subject
  let depth = 0
  for (const { path: keys, note, outcome } of trail) {
    // A note marks something derived, such as a size, whose members are not the subject's.
    if (note && keys.length === 0) value = undefined
    for (const [index, key] of keys.entries()) {
      value = index === keys.length - 1 && outcome.claim ? outcome.actual : memberOf(value, key)
      const isAboveFault = ++depth < path.length
      if (typeof key === 'number' && isAboveFault && isObject(value) && isRecord(value) && records.length < MAX_RECORDS)
        records.push([value, path.slice(0, depth)])
    }
    if (outcome.claim) value = outcome.actual
  }
  return records
}

/** The key that looks like one that is missing, if its owner has such a key. */
function lookAlikeKey({ trail, outcome: { owner } }: Leaf): string[] {
  if (!isObject(owner)) return []
  const key = pathAlong(trail).at(-1)
  const keys = isMapLike(owner) ? owner.keys() : keysOf(owner)
  return lookAlikesOf(key, keys).map((line) => `${print(key)} is missing, and ${line}`)
}

/** How the stream ended, for each recording inside the subject that a fault lies in. */
function endingsAround({ trail }: Leaf, subject: unknown, shown: string): string[] {
  const path = pathAlong(trail)
  let value = subject
  return path.flatMap((key, depth) => {
    value = memberOf(value, key)
    const ending = endingOfRecording(value).join('\n')
    return shown.includes(ending) ? [] : `${printPath(path.slice(0, depth + 1))}: ${ending}`
  })
}

/** The records that hold the first faults, and the members of an object that lacks one. `shown` is the text so far. */
export function surroundingsOf(leaves: readonly Leaf[], subject: unknown, shown: string): Fact[] {
  if (leaves.length === 0) return []
  // The subject may be spread over several lines, with a comma after its last member.
  const unspaced = (text: string): string => text.replace(/[\s,]+/g, '')
  const said = unspaced(shown)
  const isNews = (value: unknown): boolean => !said.includes(unspaced(print(value)))
  const lacking = leaves.find(({ outcome: { owner } }) => isObject(owner) && isRecord(owner))
  const owner = lacking?.outcome.owner
  const ownerPath = lacking ? pathAlong(lacking.trail).slice(0, -1) : []
  const records = new NativeMap(leaves.slice(0, MAX_RECORDS).flatMap((leaf) => recordsAround(leaf, subject)))
  const lines = [...records]
    .slice(0, MAX_RECORDS)
    .filter(([record]) => record !== owner && saysMore(record) && isNews(record))
    .map(([record, path]) => `${printPath(path)} is ${shortened(record)}`)
  const members = (): string => `${print(owner)}${ownerPath.length > 0 ? ` at ${printPath(ownerPath)}` : ''}`
  const endings = leaves.slice(0, MAX_RECORDS).flatMap((leaf) => endingsAround(leaf, subject, shown))
  return [
    { label: 'Ending', text: [...new NativeSet(endings)].join('\n') },
    { label: 'Record', text: lines.join('\n') },
    { label: 'Key', text: leaves.slice(0, MAX_RECORDS).flatMap(lookAlikeKey).join('\n') },
    { label: 'Members', text: lacking && isNews(owner) ? members() : '' },
  ]
}
