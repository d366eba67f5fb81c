// A Stryker checker that keeps a seeded share of the mutants, as a whole run takes hours.
import { createHash } from 'node:crypto'
import { relative } from 'node:path'
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin'

const { MUTATION_SEED, MUTATION_ONE_IN } = process.env

function isDrawn({ fileName, location, replacement }) {
  const name = JSON.stringify([MUTATION_SEED, relative('.', fileName).replace(/^.*src/, ''), location, replacement])
  return createHash('sha256').update(name).digest().readUInt32BE() % Number(MUTATION_ONE_IN) === 0
}

class Sample {
  async init() {}

  async check(mutants) {
    return Object.fromEntries(
      mutants.map((mutant) => [
        mutant.id,
        isDrawn(mutant) ? { status: 'passed' } : { status: 'compileError', reason: 'not drawn' },
      ]),
    )
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.Checker, 'sample', Sample)]
