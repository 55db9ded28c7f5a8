// Which rules a class has: its own, and those that it inherits or includes, less those whose keys it has removed.
import { cached } from '../../../core/src/index.ts';
import { definitionOf, descriptionOfDefinition, lineageOf, ruleChangeOf, type ContractType } from './definition.ts';
import { ruleKey } from './key-pattern.ts';
import { checksOf, type RuleCheck, type RuleDeclaration, type RuleInClass } from './rule-checks.ts';

const declared = new WeakMap<ContractType, RuleDeclaration[]>();

/** Adds a rule to its class. */
export function declareRule(declaration: RuleDeclaration): void {
  cached(declared, declaration.owner, () => []).push(declaration);
}

/** The rules that are left when some keys are removed. Those without keys can no longer count on the whole object. */
function withoutKeys(rules: readonly RuleInClass[], removedKeys: readonly string[]): RuleInClass[] {
  return rules.flatMap((rule) => {
    const { owner, keys } = rule.declaration;
    const schema = descriptionOfDefinition(definitionOf(owner));
    if (keys.length === 0) return { ...rule, partial: true };
    return keys.some((key) => removedKeys.includes(ruleKey(schema, key).pattern[0] as string)) ? [] : rule;
  });
}

/** Adds the rules of another class. One that both have from a common base runs once. */
function withRulesOf(rules: readonly RuleInClass[], included: ContractType): RuleInClass[] {
  const { partial } = definitionOf(included);
  const added = rulesOfClass(included).filter((other) => !rules.some((rule) => rule.declaration === other.declaration));
  return [
    ...rules,
    ...added.map((rule) => ({
      ...rule,
      partial: rule.partial === true || partial,
      included: rule.included ?? included,
    })),
  ];
}

function rulesOfClass(type: ContractType): RuleInClass[] {
  let rules: RuleInClass[] = [];
  for (const each of lineageOf(type)) {
    const change = ruleChangeOf(each);
    if (change)
      rules = 'included' in change ? withRulesOf(rules, change.included) : withoutKeys(rules, change.removedKeys);
    rules.push(...(declared.get(each) ?? []).map((declaration) => ({ declaration })));
  }
  return rules;
}

/** The checks of a class, in the order in which they run. */
export function checksOfClass(type: ContractType): RuleCheck[] {
  return rulesOfClass(type).flatMap((rule) => checksOf(rule, definitionOf(type)));
}

/** The classes that a class includes, and those that they include. */
export function classesIncludedIn(type: ContractType): ContractType[] {
  return lineageOf(type).flatMap((each) => {
    const change = ruleChangeOf(each);
    return change && 'included' in change ? [change.included, ...classesIncludedIn(change.included)] : [];
  });
}
