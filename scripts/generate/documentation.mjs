// Reads doc comments. Whatever the reference needs and a comment lacks stops the build.
import ts from 'typescript'

const textOf = (comment) => ts.getTextOfJSDocComment(comment)?.trim()
const docCommentOf = (node) => ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)
const tagsOf = (node, name) => docCommentOf(node)?.tags?.filter(({ tagName }) => tagName.text === name) ?? []

function required(text, complaint) {
  if (!text) throw new Error(complaint)
  return text
}

const summaryOf = (node, name) => required(textOf(docCommentOf(node)?.comment), `${name} needs a description`)
const tagOf = (node, name, tag) => required(textOf(tagsOf(node, tag)[0]?.comment), `${name} needs the tag @${tag}`)

/** Whether a property is optional, and is written out in one of our own interfaces. */
function isOption({ declarations: [declaration] = [] }) {
  if (!declaration || !ts.isPropertySignature(declaration)) return false
  return declaration.questionToken !== undefined && !declaration.getSourceFile().isDeclarationFile
}

/** The keys of the options object that a parameter takes, inherited ones included. Most parameters have none. */
function optionsOf(parameter, owner, checker) {
  const type = checker.getTypeAtLocation(parameter)
  return (type.isUnion() ? type.types : [type])
    .map((member) => checker.getPropertiesOfType(member))
    .filter((properties) => properties.every(isOption))
    .flat()
    .map(({ name, declarations: [declaration] }) => ({
      name,
      description: summaryOf(declaration, `The option ${name} of ${owner}`),
      byDefault: tagOf(declaration, `The option ${name} of ${owner}`, 'default'),
    }))
}

function parametersOf(node, signature, checker) {
  const owner = node.name.text
  const passed = signature.parameters.filter(({ name }) => name.getText() !== 'this')
  return passed.map((parameter) => {
    const name = parameter.name.getText()
    const options = optionsOf(parameter, owner, checker)
    if (name === 'options' && options.length === 0)
      throw new Error(`The options of ${owner} have to be an interface whose properties are all optional`)
    return {
      name,
      isOptional: parameter.questionToken !== undefined,
      isRest: parameter.dotDotDotToken !== undefined,
      description: textOf(tagsOf(node, 'param').find((tag) => tag.name.getText() === name)?.comment),
      options,
    }
  })
}

/** A failing example ends with lines of its failure, as comments. */
function failingExampleOf(node) {
  const name = node.name.text
  const text = tagOf(node, name, 'failing')
  const [comments] = /(\n\/\/.*)*$/.exec(text)
  required(comments, `The @failing example of ${name} has to end with a line of its failure, as a // comment`)
  return {
    text,
    code: text.slice(0, -comments.length),
    failureLines: comments.split('\n//').slice(1),
  }
}

/** What the doc comment of a matcher or a method says. */
export function documentationOf(node, signature, checker) {
  const name = node.name.text
  const parameters = parametersOf(node, signature, checker)
  for (const parameter of parameters.filter(({ options }) => options.length === 0))
    required(parameter.description, `${name} needs the tag @param ${parameter.name}`)
  return {
    summary: summaryOf(node, name),
    subject: tagOf(node, name, 'subject'),
    parameters,
    example: tagOf(node, name, 'example'),
    failing: failingExampleOf(node),
    comment: docCommentOf(node)
      .getText()
      .replace(/\n\s+\*/g, '\n *'),
  }
}

/** What the doc comment of any other export says. A constant has no parameters. */
export function briefDocumentationOf(node, checker) {
  return {
    summary: summaryOf(node, node.name.text),
    parameters: ts.isFunctionDeclaration(node) ? parametersOf(node, node, checker) : undefined,
  }
}
