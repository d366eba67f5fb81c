// A Stryker plugin that leaves out the code which only words a failure, as no mutant there can change a verdict.
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin'

const WORDING_MEMBERS = /^(message|headline|phrase|label|wording|reason|summary|facts|context)$/
const WORDING_FUNCTIONS =
  /^((describe|explain|why|nameOf)[A-Z]|(nameOf|originOf|lineageOf|joinPhrases|countConditions)$)/
/** From which argument on each of these takes only text. */
const FIRST_TEXT_ARGUMENT = {
  matched: 0,
  mismatch: 0,
  invalid: 0,
  decided: 1,
  only: 1,
  threw: 1,
  interpret: 1,
  within: 2,
  add: 2,
  reject: 0,
  TypeError: 0,
  Error: 0,
}

function isWording({ node, parent, key, listKey }) {
  if (node.type === 'TemplateLiteral') return true
  // A matcher's printed name.
  if (node.type.endsWith('Literal') && key === 'value') return parent.key?.name === 'name'
  if (node.type === 'FunctionDeclaration') return WORDING_FUNCTIONS.test(node.id.name)
  if (node.type === 'ObjectProperty' || node.type === 'ObjectMethod') return WORDING_MEMBERS.test(node.key.name)
  if (node.type === 'VariableDeclarator') return WORDING_MEMBERS.test(node.id.name)
  return listKey === 'arguments' && key >= FIRST_TEXT_ARGUMENT[parent.callee.name ?? parent.callee.property?.name]
}

export const strykerPlugins = [
  declareValuePlugin(PluginKind.Ignore, 'wording', {
    shouldIgnore: (path) => (isWording(path) ? 'wording' : undefined),
  }),
]
