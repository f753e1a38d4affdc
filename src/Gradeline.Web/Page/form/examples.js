// Everyday values for what is added to a case, so that it has an answer from the start.

/** @typedef {import('./form.js').Form} Form */

/**
 * @param {Form} form
 * @param {Input} input
 * @returns {Content}
 */
export function exampleOf(form, input) {
  switch (input.kind) {
    case 'number':
      return input.example[form.system];
    case 'choice':
      return input.default ?? input.choices[0];
    case 'flag':
      return 'true';
    case 'row':
      return input.columns.map(column => exampleOf(form, column));
    case 'list':
      return input.item.kind === 'number' || input.item.kind === 'choice' ? exampleOf(form, input.item)
        : input.item.kind === 'part' && input.item.types.length > 1 ? []
        : [exampleOf(form, input.item)];
    case 'part':
      return examplePart(form, input, form.typesOf(input)[0]);
    default:
      return '';
  }
}

/**
 * The keys that a type cannot do without.
 * @param {Form} form
 * @param {PartInput} input
 * @param {PartType} type
 * @param {Keys} [stated] Keys that it has already, and whose rivals it needs no more.
 * @returns {Keys}
 */
export function examplePart(form, input, type, stated = {}) {
  const firsts = type.alternatives.filter(group => !group.isOptional && !group.keys.some(key => key in stated))
    .map(group => group.keys[0]);
  const needed = type.inputs.filter(each => each.required || firsts.includes(each.key) || each.key === input.shorthand)
    .filter(each => each.kind !== 'text' && !(each.key in stated));
  return Object.fromEntries([
    ...input.types.length > 1 ? [['type', type.name]] : [],
    ...needed.map(each => [each.key, exampleOf(form, each)]),
  ]);
}
