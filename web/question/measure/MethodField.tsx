import { measures, methods } from 'nearwalk';
import { methodOf, type QuestionKind } from '../../../wasm/contract/stored/view-state.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { useStore } from '../../workspace/context.js';

export function MethodField({ kind, explained }: { kind: QuestionKind; explained?: boolean }) {
  const store = useStore();
  const question = store.question.value;
  const method = methodOf(question, kind);
  if (!method) return null;
  return (
    <SelectField
      label="Method"
      value={method}
      choices={measures[question.measure][kind].map((name) => [name, methods[name].title])}
      hint={explained ? methods[method].description : undefined}
      onChange={(chosen) => store.ask({ method: chosen })}
    />
  );
}
