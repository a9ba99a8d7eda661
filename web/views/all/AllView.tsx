import { type Graph, type MethodName, measures, methods } from 'nearwalk';
import { isTwoMode } from '../../../wasm/contract/stored/view-names.js';
import { askAbout } from '../../../wasm/contract/stored/view-state.js';
import { download, fileName } from '../../controls/download.js';
import { Segments } from '../../controls/fields/Segments.js';
import { SelectField } from '../../controls/fields/SelectField.js';
import { Conditions } from '../../question/attributes/WhereFields.js';
import { FilterNote } from '../../question/FilterNote.js';
import { filterFold } from '../../question/filters.js';
import { listsOwnKind, withKind } from '../../question/kinds.js';
import { MeasureControls } from '../../question/measure/MeasureControls.js';
import { useStore } from '../../workspace/context.js';
import { useListed } from '../../workspace/on-show.js';
import { useListOptions } from '../nearest/use-ranking.js';
import { Heading } from '../stage/Headline.js';
import { Stage } from '../stage/Stage.js';
import { AllOutcome } from './AllOutcome.js';
import { MostListed } from './MostListed.js';
import { Preview } from './Preview.js';
import { useAll } from './use-all.js';
import '../nearest/ListNotes.css';
import './AllView.css';

const FASTEST = 'Takes whichever certain method needs the least work on this graph.';

/** Which nodes are closest to each node of the graph? */
export function AllView({ graph }: { graph: Graph }) {
  const store = useStore();
  const question = store.question.value;
  const { ranking, batch = [] } = measures[question.measure];
  const offered = [...batch, ...ranking];
  const method = offered.find((name) => name === question.method);
  const ownKind = listsOwnKind(graph, question);
  const options = { ...useListOptions(question), method, ownKind, nameBy: question.nameBy };
  const job = useAll(graph, options);
  const { accumulator } = job;
  const ranged = options.within !== undefined;
  // The accumulator grows in place. Reading the status draws it again with each report of progress.
  const isDone = job.task.status.value.phase === 'done';
  useListed(
    store.onShow.results,
    isDone && accumulator ? { csv: () => accumulator.csv() } : undefined,
  );

  const explore = (node: string) => store.ask({ ...askAbout(node), view: 'nearest' });
  function save(): void {
    const title = store.opened.value?.input.title ?? '';
    const name = fileName([title, question.measure, isDone ? 'all nodes' : 'some nodes'], 'csv');
    download(name, accumulator?.csv() ?? []);
  }

  const kindField = isTwoMode(graph.summary) && (
    <Segments<string | true | undefined>
      label="Kind of node to list"
      value={ownKind || question.type}
      choices={[
        [true, 'own kind'],
        ...(graph.summary.types ?? []).map((type) => [type, type] as const),
        [undefined, 'both'],
      ]}
      onChange={(type) =>
        store.ask(withKind(question, type === true ? { ownKind: true } : { type }))
      }
    />
  );
  const methodField = (
    <SelectField<MethodName | ''>
      label="Method"
      value={method ?? ''}
      choices={[['', 'Fastest'], ...offered.map((name) => [name, methods[name].title] as const)]}
      hint={method ? methods[method].description : FASTEST}
      onChange={(chosen) => store.ask({ method: chosen || undefined })}
    />
  );

  return (
    <Stage
      stale={false}
      question={
        <>
          <Heading>
            <span>Closest to</span> every node
          </Heading>
          <MeasureControls
            kind="ranking"
            folds={[filterFold(store, graph, { range: true })]}
            {...{ ranged, methodField }}
          />
          <div class="list-notes">
            {kindField}
            <Conditions graph={graph} />
          </div>
          <FilterNote {...{ graph, question }} ofAll />
          <AllOutcome job={job} nodes={graph.summary.nodes} onSave={save} />
        </>
      }
      figure={
        <Preview rows={accumulator?.preview ?? []} total={graph.summary.nodes} onPick={explore} />
      }
      table={isDone && accumulator && <MostListed accumulator={accumulator} onPick={explore} />}
    />
  );
}
