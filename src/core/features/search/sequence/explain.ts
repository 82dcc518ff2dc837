import { message } from '#core/common';
import type { Wording } from '../wording.js';
import { type Condition, countRange, type TokenPattern } from './pattern.js';

export function explainSequence(wording: Wording, tokens: readonly TokenPattern[]): string {
  return tokens
    .map((token) => explainToken(wording, token))
    .reduce((first, second) => wording.say(message('{{first}}, then {{second}}', { first, second })));
}

function explainToken(wording: Wording, token: TokenPattern): string {
  const { say } = wording;
  const [first, ...others] = token.conditions ?? [];
  const isTag = first && 'values' in first && first.key === 'upos' && !first.match && !first.negate;
  const conditions = (isTag ? others : (token.conditions ?? [])).map((condition) =>
    explainCondition(wording, condition),
  );
  let word = isTag
    ? say(message('a word tagged {{tags}}', { tags: wording.or(first.values) }))
    : say(message('any word'));
  if (conditions.length > 0)
    word = say(message('{{word}} where {{conditions}}', { word, conditions: wording.and(conditions) }));
  if (token.negate) word = say(message('anything but {{word}}', { word }));

  const { min, max } = countRange(token);
  if (min === max) return min === 1 ? word : say(message('{{word}} ({{min}} times)', { word, min }));
  if (max === Infinity) return say(message('{{word}} ({{min}} times or more)', { word, min }));
  return say(message('{{word}} ({{min}} to {{max}} times)', { word, min, max }));
}

function explainCondition(wording: Wording, condition: Condition): string {
  if ('values' in condition && (condition.match ?? 'equals') === 'equals') {
    return wording.is(condition.key, condition.values, condition.negate);
  }
  let claim: string;
  if ('values' in condition) {
    const slots = { subject: condition.key, values: wording.values(condition.values) };
    if (condition.match === 'startsWith')
      claim = wording.say(message('{{subject}} starts with {{values}}', slots));
    else if (condition.match === 'endsWith')
      claim = wording.say(message('{{subject}} ends with {{values}}', slots));
    else claim = wording.say(message('{{subject}} contains {{values}}', slots));
  } else {
    const parts = condition.conditions.map((part) => explainCondition(wording, part));
    claim = condition.any ? wording.or(parts) : wording.and(parts);
  }
  return condition.negate ? wording.say(message('it is not so that {{claim}}', { claim })) : claim;
}
