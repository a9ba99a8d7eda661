/** The conditions of `where`, as the page changes and words them. */
import type { AttributeInfo, AttributeRange, Condition, Where } from 'nearwalk';

export const isRange = (condition?: Condition): condition is AttributeRange =>
  condition instanceof Object && !Array.isArray(condition);

export const conditionOn = (where: Where, name: string): Condition | undefined =>
  Object.hasOwn(where, name) ? where[name] : undefined;

export function chosenValues(condition?: Condition): string[] {
  return condition === undefined || isRange(condition) ? [] : [condition].flat().map(String);
}

/** With no condition, the attribute is free again. */
export function withCondition(where: Where, name: string, condition?: Condition): Where {
  const { [name]: _, ...rest } = where;
  return condition === undefined ? rest : { ...rest, [name]: condition };
}

export function toggleValue(where: Where, name: string, value: string): Where {
  const before = chosenValues(conditionOn(where, name));
  const after = before.includes(value) ? before.filter((own) => own !== value) : [...before, value];
  return withCondition(where, name, after.length > 1 ? after : after[0]);
}

const ISO_DATE = /^\d{4}-\d\d/;

/** Most of its values are dates. The others, such as `NA`, are in no range. */
export const holdsDates = ({ values }: AttributeInfo): boolean =>
  2 * values.filter(({ value }) => ISO_DATE.test(value)).length > values.length;

export function describeRange({ min, max }: AttributeRange): string {
  if (min === undefined) return max === undefined ? 'any' : `up to ${max}`;
  if (max === undefined) return `${min} or ${typeof min === 'number' ? 'more' : 'later'}`;
  return min === max ? `${min}` : `${min} to ${max}`;
}

export function describeCondition(
  condition: Condition,
  titleOf: (value: string) => string = String,
): string {
  return isRange(condition)
    ? describeRange(condition)
    : chosenValues(condition).map(titleOf).join(' or ');
}
