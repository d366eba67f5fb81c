// Fits a failure into a budget of lines and characters.
//
// First every section is worded in full, which is all that most failures need. If that is too long, the sections are
// shortened in turn, the most important first. The "detail" is one number that sets how much of each value is printed.
// Each section gets the highest detail that fits, and leaves some room for the sections after it. print/room.ts says
// what each detail allows.

import type { Fact } from '../outcome/outcome'
import type { Room } from '../print/room'
import { inRoom } from '../print/room'
import { linesOf } from '../print/strings'
import { FULL_VARIABLE, wantsFullMessages } from './message-options'

export interface Budget {
  readonly lines: number
  readonly characters: number
}

/**
 * A whole message should stay under 60 lines and 4,000 characters. This budget is lower, to leave room for the heading,
 * colour codes and the runner's prefix.
 */
const USUAL: Budget = { lines: 52, characters: 3_250 }
const FULL: Budget = { lines: 1_000_000, characters: 1_000_000 }

/** Each less important section has this fraction of the budget reserved for it, or less if it is short. */
const SHARE_OF_LATER_SECTION = 1 / 5

export const currentBudget = (): Budget => (wantsFullMessages() ? FULL : USUAL)

/** Words a part of a failure. `said` is the text of the more important sections, so that it need not repeat them. */
export type Section = (said: string) => Fact[]

interface Draft extends Budget {
  readonly facts: Fact[]
  readonly hasLeftOut: boolean
}

/** The width of the column of labels, unless one is longer. */
const USUAL_INDENT = 10

function draftOf(section: Section, said: string, room: Room): Draft {
  const facts = inRoom(room, () => section(said)).filter(({ text }) => text !== '')
  const indent = Math.max(USUAL_INDENT, ...facts.map(({ label }) => label.length + 2))
  const lines = facts.reduce((sum, { text }) => sum + linesOf(text).length, 0)
  const characters = facts.reduce((sum, { text }) => sum + text.length + 1, lines * indent)
  return { facts, lines, characters, hasLeftOut: room.hasLeftOut }
}

const fits = (size: Budget, budget: Budget): boolean =>
  size.lines <= budget.lines && size.characters <= budget.characters

const totalOf = (sizes: readonly Budget[]): Budget => ({
  lines: sizes.reduce((sum, { lines }) => sum + lines, 0),
  characters: sizes.reduce((sum, { characters }) => sum + characters, 0),
})

const textOfDrafts = (drafts: readonly Draft[]): string =>
  drafts.flatMap(({ facts }) => facts.map(({ text }) => text)).join('\n')

/**
 * Searches for the highest detail below `tooHigh` at which the section fits, to within 10%. If none fits, it uses
 * detail 1.
 */
function bestDraft(draftAt: (detail: number) => Draft, tooHigh: number, budget: Budget): Draft {
  let best: Draft | undefined
  for (let [low, high] = [1, tooHigh]; high - low > Math.max(1, low / 10); ) {
    const detail = Math.max(low + 1, Math.floor(Math.sqrt(low * high)))
    const draft = draftAt(detail)
    if (fits(draft, budget)) [best, low] = [draft, detail]
    else high = detail
  }
  return best ?? draftAt(1)
}

/** What is left for one section, once the earlier ones are worded and the later ones have their share. */
function budgetLeft(budget: Budget, earlier: readonly Budget[], later: readonly Budget[]): Budget {
  const shares = later.map(({ lines, characters }) => ({
    lines: Math.min(lines, budget.lines * SHARE_OF_LATER_SECTION),
    characters: Math.min(characters, budget.characters * SHARE_OF_LATER_SECTION),
  }))
  const taken = totalOf([...earlier, ...shares])
  return { lines: budget.lines - taken.lines, characters: budget.characters - taken.characters }
}

/** The last line of a failure that has left something out. */
export const leftOutNote = (): string =>
  wantsFullMessages()
    ? `(Shortened, as even ${FULL_VARIABLE} shows no more than 1,000,000 characters.)`
    : `(Shortened. Set ${FULL_VARIABLE}=1 to see everything.)`

export interface WordedSections {
  /** The facts of each section. */
  readonly sections: Fact[][]
  readonly hasLeftOut: boolean
}

/**
 * Words the sections of one failure within the budget. Give the sections in order of importance, the most important
 * first.
 */
export function shareBudget(sections: readonly Section[]): WordedSections {
  const budget = currentBudget()
  const shared = { maxCharacters: budget.characters, isFull: budget === FULL, remembered: new Map() }
  const draftAt = (index: number, earlier: readonly Draft[], detail: number): Draft =>
    draftOf(sections[index] as Section, textOfDrafts(earlier), { ...shared, detail, hasLeftOut: false })
  // A printed item takes at least three characters. So at this detail, nothing is left out that could have fitted.
  const highest = Math.ceil(budget.characters / 3)

  const whole: Draft[] = []
  for (const index of sections.keys()) whole.push(draftAt(index, whole, highest))
  const drafts = fits(totalOf(whole), budget) ? whole : []
  for (let index = drafts.length; index < sections.length; index++) {
    const left = budgetLeft(budget, drafts, whole.slice(index + 1))
    const first = drafts.every((draft, at) => draft === whole[at])
      ? (whole[index] as Draft)
      : draftAt(index, drafts, highest)
    drafts.push(fits(first, left) ? first : bestDraft((detail) => draftAt(index, drafts, detail), highest, left))
  }
  return { sections: drafts.map(({ facts }) => facts), hasLeftOut: drafts.some(({ hasLeftOut }) => hasLeftOut) }
}
