// Turns a rewrite into edits of the source. Only two stretches of text change, so Vitest's message argument and
// `.soft` stay as they are:
//
//   expect.soft(rows.every(isPaid), 'message').not.toBe(true)
//               ^^^^^^^^^^^^^^^^^^             ^^^^^^^^^^^^^^

import type { Fix, Node, Range, SourceCode } from '../syntax'
import type { Rewrite, WeakAssertion } from './weak-assertion'

const isInside = (inner: Range, outer: Range): boolean => inner[0] >= outer[0] && inner[1] <= outer[1]

/** The range of a node with the parentheses around it, but without those of the call that it is an argument of. */
function rangeWithParentheses(node: Node, sourceCode: SourceCode): Range {
  const { parent } = node
  const limit: Range = [parent.range[0], parent.range[1] - (parent.type === 'CallExpression' ? 1 : 0)]
  let range = node.range
  let before = sourceCode.getTokenBefore(node)
  let after = sourceCode.getTokenAfter(node)
  while (before?.value === '(' && after?.value === ')' && isInside([before.range[0], after.range[1]], limit)) {
    range = [before.range[0], after.range[1]]
    before = sourceCode.getTokenBefore(before)
    after = sourceCode.getTokenAfter(after)
  }
  return range
}

/** The text of a comment with the white space after it, which for a `//` comment includes the end of its line. */
function commentText(comment: Range, { text }: SourceCode): string {
  let end = comment[1]
  while (/\s/.test(text.charAt(end))) end++
  return text.slice(comment[0], end)
}

export function replaceWith(rewrite: Rewrite, { call, actual, isNegated }: WeakAssertion, sourceCode: SourceCode): Fix {
  return (fixer) => {
    const firstName = (isNegated ? call.callee.object : call.callee).property
    const ending: Range = [firstName.range[0], call.range[1]]
    const kept: Range[] = []
    const keep = (node: Node): string => {
      const range = rangeWithParentheses(node, sourceCode)
      kept.push(range)
      return sourceCode.text.slice(...range)
    }
    const subject = keep(rewrite.subject)
    const argument = typeof rewrite.argument === 'string' ? rewrite.argument : keep(rewrite.argument)
    // A comment in the text that is dropped moves in front of the new argument.
    const comments = sourceCode
      .getCommentsInside(call)
      .map(({ range }) => range)
      .filter((range) => isInside(range, actual.range) || isInside(range, ending))
      .filter((range) => !kept.some((part) => isInside(range, part)))
      .map((range) => commentText(range, sourceCode))
    return [
      fixer.replaceText(actual, subject),
      fixer.replaceTextRange(
        ending,
        `${rewrite.isNegated ? 'not.' : ''}${rewrite.method}(${comments.join('')}${argument})`,
      ),
    ]
  }
}
