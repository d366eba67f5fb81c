// A path such as `[4312].total` does not tell the reader which record that is. The facts made here show the data around
// a difference.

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

const MAX_RECORDS = 3
const MAX_FIELDS = 4
const MAX_FIELD_LENGTH = 60
/** A record that prints longer than this is shortened to the fields that name it, unless the user wants everything. */
const MAX_WHOLE_RECORD = 400

/**
 * Whether a field is short enough to show. An object is shown only if it names the record, as an ObjectId in `_id`
 * does.
 */
function isBrief(value: unknown, isNaming: boolean): boolean {
  return hasIdentity(value) ? isNaming && print(value).length <= MAX_FIELD_LENGTH : value !== undefined
}

/** Prints a record. A long one is cut to a few plain fields, starting with those that name it, such as `id`. */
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

/** Whether printing a record adds anything. If it has only one field, the difference has already shown that. */
const saysMore = (record: Members): boolean => appearanceOf(record).fields.length !== 1

/** A member, if it can be had without running a getter. */
function memberOf(owner: unknown, key: PropertyKey): unknown {
  if (!isObject(owner)) return undefined
  return kindOf(owner).entries?.(owner).get(key) ?? Object.getOwnPropertyDescriptor(owner, key)?.value
}

/** The list items that contain a difference, with their paths. For `.orders[2].total` that is `.orders[2]`. */
function recordsAround({ trail }: Leaf, subject: unknown): [Members, PropertyKey[]][] {
  const path = pathAlong(trail)
  const records: [Members, PropertyKey[]][] = []
  let value = subject
  let depth = 0
  for (const { path: keys, note, outcome } of trail) {
    // A note marks a derived value, such as "its size". Paths below it do not lead into the subject.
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

/** For a missing key: a line that names a key of the same object which looks like it, if there is one. */
function lookAlikeKey({ trail, outcome: { owner } }: Leaf): string[] {
  if (!isObject(owner)) return []
  const key = pathAlong(trail).at(-1)
  const keys = isMapLike(owner) ? owner.keys() : keysOf(owner)
  return lookAlikesOf(key, keys).map((line) => `${print(key)} is missing, and ${line}`)
}

/** If a difference lies inside a result of `recordStream`, a line that says how that stream ended. */
function endingsAround({ trail }: Leaf, subject: unknown, shown: string): string[] {
  const path = pathAlong(trail)
  let value = subject
  return path.flatMap((key, depth) => {
    value = memberOf(value, key)
    const ending = endingOfRecording(value).join('\n')
    return shown.includes(ending) ? [] : `${printPath(path.slice(0, depth + 1))}: ${ending}`
  })
}

/**
 * The lines that show the data around the first differences. `Record:` shows the list items that hold them. `Members:`
 * shows an object that lacks an expected property, and `Key:` names a key that looks like the missing one. `Ending:`
 * says how a recorded stream ended. `shown` is the failure's text so far, which is not repeated.
 */
export function surroundingsOf(leaves: readonly Leaf[], subject: unknown, shown: string): Fact[] {
  if (leaves.length === 0) return []
  // Compare without spaces and commas, since the same value may have been printed over several lines.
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
